package org.sweepguard.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sweepguard.export.Parsed.xml;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RobotFilesTest {
    private static final Set<TextFormat> BOTH = Set.of(TextFormat.gpx, TextFormat.kml);

    private final PlanLayers team = SmallPlan.at(9, 48).team().starting(SmallPlan.START);
    private final Map<String, String> files = RobotFiles.write(team.outputs(), BOTH);

    @Test
    void aRobotsGpxHasItsOwnTrackWithItsStartWaitAndEnd() throws Exception {
        assertThat(files).containsOnlyKeys("gpx/robot-1.gpx", "gpx/robot-2.gpx", "gpx/robot-3.gpx", "robots.kml");
        String gpx = files.get("gpx/robot-1.gpx");
        assertThat(xml(gpx, "//trkpt/@*")).isEqualTo(xml(TextFormat.gpx.write(team), "//trk[1]//trkpt/@*"));
        assertThat(xml(gpx, "//wpt/name")).containsExactly("R1 start", "R1 wait 1", "R1 end");
        assertThat(xml(gpx, "//wpt/@lon")).containsExactly("9", "9.001", "9");
        assertThat(xml(gpx, "//wpt[2]/cmt"))
                .containsExactly("Wait from 2027-03-01T06:31:15Z until 2027-03-01T06:33:15Z.");
    }

    @Test
    void aTransferEndsATrackAndTheNextHasAStartOfItsOwn() throws Exception {
        String gpx = files.get("gpx/robot-3.gpx");
        assertThat(xml(gpx, "//trk")).hasSize(4);
        assertThat(xml(gpx, "//trk[3]//@lon")).containsExactly("9.001", "9.0012");
        assertThat(xml(gpx, "//wpt[name = 'R3 start 3']/@lon")).containsExactly("9.001");
    }

    @Test
    void aCrawlOnTheSpotIsOneWaitAndAShortHaltIsNone() {
        // A step of the grid is 11 m.
        PlanLayers plan = SmallPlan.at(0, 0)
                .leg(
                        1,
                        1,
                        "sweep",
                        99,
                        "LINESTRING(0 0, 1 0, 1 0, 2 0, 2.05 0, 2.1 0, 9 0)",
                        0,
                        11,
                        70,
                        81,
                        121,
                        161,
                        240)
                .starting(null);
        assertThat(Mark.all(plan.outputs()))
                .filteredOn(mark -> mark.kind() == Mark.Kind.WAIT)
                .map(mark -> mark.from() + " to " + mark.until())
                .containsExactly("81.0 to 161.0");
    }

    @Test
    void kmlHasAFolderForEachRobot() throws Exception {
        String kml = files.get("robots.kml");
        TextFormatTest.validateKml(kml);
        assertThat(xml(kml, "//Folder/name")).containsExactly("Robot 1", "Robot 2", "Robot 3");
        assertThat(xml(kml, "//Folder[1]/Placemark/name"))
                .containsExactly("Robot 1 leg 1", "Robot 1 leg 2", "R1 start", "R1 wait 1", "R1 end");
    }

    @Test
    void aLineOfThousandsGetsAWarningInstead() {
        var large = new PlanLayers(team.layers(), "{\"robots\":3000}", null).outputs();
        assertThat(RobotFiles.write(large, BOTH)).isEmpty();
        assertThat(Mark.all(large)).isEmpty();
        assertThat(RobotFiles.warning(large.summary(), BOTH)).isPresent();
        assertThat(RobotFiles.warning(large.summary(), Set.of(TextFormat.caltopo)))
                .isEmpty();
    }
}
