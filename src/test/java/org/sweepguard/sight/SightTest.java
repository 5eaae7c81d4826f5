package org.sweepguard.sight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Shape;
import org.sweepguard.terrain.Zone;
import org.sweepguard.terrain.Zones;

/** The rule of detection at single points, against values worked by hand. */
class SightTest {
    private static final String OPEN = "POLYGON((-2000 -2000, 2000 -2000, 2000 2000, -2000 2000, -2000 -2000))";
    private static final Sensor SENSOR = Sensor.exponential(0.02);

    private static Sight sight(String ground, Sensor sensor, Zones zones, double[]... tracks) throws ParseException {
        Job job = Job.silent();
        FreeSpace space = FreeSpace.of(List.of(new Shape("area", new WKTReader().read(ground))), List.of(), 0, 0, job);
        return new Sight(space, List.of(new Lines(List.of(tracks), sensor)), zones, 0.8, job);
    }

    private static double atOrigin(String ground, double[]... tracks) throws ParseException {
        return sight(ground, SENSOR, Zones.NONE, tracks).detection(0, 0, 1);
    }

    private static double miss(double metres) {
        return 1 - Math.exp(-0.02 * metres);
    }

    @Test
    void lanesOnOneSideCompoundWhetherOneSearcherWalksThemOrTwo() throws ParseException {
        double both = 1 - miss(30) * miss(70);

        assertThat(atOrigin(OPEN, new double[] {30, -1500, 30, 1500}, new double[] {70, -1500, 70, 1500}))
                .isCloseTo(both, within(1e-6));
        assertThat(atOrigin(OPEN, new double[] {30, -1500, 30, 1500, 70, 1500, 70, -1500}))
                .isCloseTo(both, within(1e-6));
    }

    @Test
    void searchesThatCrossCompound() throws ParseException {
        assertThat(atOrigin(OPEN, new double[] {30, -900, 30, 900}, new double[] {-900, 40, 900, 40}))
                .isCloseTo(1 - miss(30) * miss(40), within(1e-6));
    }

    @Test
    void aWobbleIsOnePass() throws ParseException {
        assertThat(atOrigin(OPEN, new double[] {30, -900, 30, -9, 50, -6, 30, 0, 50, 6, 30, 9, 30, 900}))
                .isCloseTo(1 - miss(30), within(1e-6));
    }

    @Test
    void aReturnEarnsWhatItGainsFromHalfAsFarAsItDrewOff() throws ParseException {
        assertThat(atOrigin(OPEN, new double[] {30, -900, 30, 0, 200, 0, 40, 0, 40, 900}))
                .isCloseTo(1 - miss(30) * miss(40) / miss(100), within(1e-6));
    }

    @Test
    void aLineWithHolesInItIsOnePassInAnyOrderAndDirection() throws ParseException {
        double[] south = {30, -900, 30, -40};
        double[] middle = {30, 10, 30, -10};
        double[] north = {30, 50, 30, 900};

        assertThat(atOrigin(OPEN, north, south, middle)).isCloseTo(1 - miss(30), within(1e-6));
    }

    @Test
    void tracksToEitherSideAreTwoPassesEvenInOneTurn() throws ParseException {
        assertThat(atOrigin(OPEN, new double[] {-40, -900, -40, 45, 40, 45, 40, -900}))
                .isCloseTo(1 - miss(40) * miss(40), within(1e-6));
    }

    /** The line past the hut's nearer corner at (10, 10) meets the track at (40, 40). */
    @Test
    void aHiddenPassCountsFromWhereItComesIntoSight() throws ParseException {
        String hut = OPEN.replace("))", "), (10 -30, 10 10, 20 10, 20 -30, 10 -30))");

        assertThat(atOrigin(hut, new double[] {40, -900, 40, 900}))
                .isCloseTo(1 - miss(Math.hypot(40, 40)), within(1e-4));
    }

    @Test
    void aPassThatIsSeenThroughTwoGapsIsStillOne() throws ParseException {
        String post = OPEN.replace("))", "), (10 -1, 10 1, 11 1, 11 -1, 10 -1))");

        assertThat(atOrigin(post, new double[] {40, -900, 40, 900}))
                .isCloseTo(1 - miss(Math.hypot(40, 4)), within(1e-4));
    }

    /** East of x = 10 each metre counts as three. */
    @Test
    void aZoneStretchesThePassesAndThePromiseAlike() throws ParseException {
        var east = new WKTReader().read("POLYGON((10 -999, 999 -999, 999 999, 10 999, 10 -999))");
        Zones wood = Zones.of(List.of(new Zone(east, "wood", 1 / 3.0, 1)), Job.silent());
        double[][] lanes = {{-25, -900, -25, 900}, {25, -900, 25, 900}};
        List<Coordinate> origin = List.of(new Coordinate(0, 0));

        assertThat(sight(OPEN, SENSOR, wood, lanes).detection(0, 0, 1))
                .isCloseTo(1 - miss(25) * miss(55), within(1e-6));
        assertThat(sight(OPEN, SENSOR, wood, lanes).shortfalls(origin)).isNotEmpty();
        assertThat(sight(OPEN, SENSOR, Zones.NONE, lanes).shortfalls(origin)).isEmpty();
    }

    /**
     * Each track is 70 m off, which gives 0.79. Along the wall both are 75 m off, which gives 0.95; but only within
     * 0.03 degrees of it, and the wall is a quarter of a degree from any half.
     */
    @Test
    void twoTracksThatEndOnAWallServeTheGroundAlongIt() throws ParseException {
        double rise = Math.tan(Math.toRadians(0.25));
        Sight sight = sight(
                "POLYGON((0 0, 400 " + 400 * rise + ", 400 100, 0 100, 0 0))",
                Sensor.exponentialOfWidth(600),
                Zones.NONE,
                new double[] {125, 125 * rise, 145, 52},
                new double[] {275, 275 * rise, 255, 53});

        assertThat(sight.shortfalls(List.of(new Coordinate(200, 200 * rise + 0.03))))
                .isEmpty();
    }
}
