package org.sweepguard.sight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.sight.Glimpses.Glimpse;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Shape;

class GlimpsesTest {
    /** The end of an alley that is 2 m wide and open to the south. A street runs behind its east wall. */
    private static final String ALLEY = "POLYGON((0 0, 20 0, 20 50, 5 50, 5 10, 2 10, 2 50, 0 50, 0 0))";

    private static final Coordinate DEAD_END = new Coordinate(1, 49);
    private static final double[] END_ON = {1, 5, 1, 30};
    private static final double[] IN_THE_STREET = {10, 5, 10, 45, 9, 47, 10, 49, 9, 50};

    private static Glimpses sight(String ground, Sensor sensor, double[]... tracks) throws ParseException {
        Job job = Job.silent();
        FreeSpace space = FreeSpace.of(List.of(new Shape("area", new WKTReader().read(ground))), List.of(), 0, 0, job);
        return new Glimpses(space, List.of(tracks), sensor, 0.8, job);
    }

    @Test
    void aTipThatIsSeenEndOnIsAGlimpseIfHiddenTracksAreNearer() throws ParseException {
        Glimpse glimpse = sight(ALLEY, Sensor.disc(40), IN_THE_STREET, END_ON)
                .at(DEAD_END, false)
                .orElseThrow();

        assertThat(glimpse.line()).isEqualTo(1);
        assertThat(glimpse.sight().p1.distance(new Coordinate(1, 30))).isLessThan(1e-9);
    }

    @Test
    void orIfOneMayComeToBe() throws ParseException {
        Glimpses sight = sight(ALLEY, Sensor.disc(40), END_ON);

        assertThat(sight.at(DEAD_END, false)).isEmpty();
        assertThat(sight.at(DEAD_END, true)).isPresent();
    }

    /** Half a metre at 19 m spans 1.5 degrees. */
    @Test
    void aTrackThatSpansADegreeIsNoGlimpse() throws ParseException {
        double[] hooked = {1, 5, 1, 30, 1.5, 30};

        assertThat(sight(ALLEY, Sensor.disc(40), IN_THE_STREET, hooked).at(DEAD_END, true))
                .isEmpty();
    }
}
