package org.sweepguard.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sweepguard.export.Parsed.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files for people and drones, from the command line. */
class FieldFilesTest {
    @TempDir
    Path folder;

    @Test
    void aTeamGetsItsFilesAndTheMissionsWarningsAreShownAndKept() throws IOException {
        Path house = Files.writeString(
                folder.resolve("house.wkt"),
                "SRID=32632;POLYGON((500280 5200180,500320 5200180,500320 5200220,500280 5200220,500280 5200180))");
        String options = "--team 2 --clearance 3 --format gpx,kml,qgc,dji --altitude 40 --separation 10";
        Run run = plan(options, "--obstacles", house, "--base", "32T 500300 5200100")
                .succeeded();

        Path out = folder.resolve("out");
        assertThat(Run.contents(out)).containsKeys("gpx/robot-2.gpx", "robots.kml", "missions/robot-2.kmz");
        assertThat(run.out()).contains("Missions: 2,", "at 40 m to 50 m", "separation is 10 m.");
        for (String told : new String[] {run.err(), Files.readString(out.resolve("summary.json"))}) {
            assertThat(told)
                    .contains("least separation is 10 m", "have not been flown")
                    .doesNotContain("transfer,");
        }
        String mission = Files.readString(out.resolve("missions/robot-1.plan"));
        assertThat(json(mission, "/geoFence/polygons/*/polygon/*/0")).hasSize(4);
        assertThat(json(mission, "/mission/items/*/command"))
                .containsOnlyOnce("178")
                .endsWith("21");
    }

    /** A right angle sees twice its altitude. */
    @ParameterizedTest
    @CsvSource({"30, 60, true", "32, 64, false"})
    void aSweepWidthBeyondTheCamerasViewIsWarnedOf(int altitude, int sees, boolean warned) throws IOException {
        Run run = plan("--team 1 --format qgc --autopilot PX4 --camera 20m --field-of-view 90 --altitude", altitude)
                .succeeded();
        assertThat(run.out()).contains("the camera sees " + sees + " m across");
        assertThat(run.err().contains("The promise does not hold")).isEqualTo(warned);
        String mission = Files.readString(folder.resolve("out/missions/robot-1.plan"));
        assertThat(json(mission, "/mission/firmwareType")).containsExactly("12");
        assertThat(json(mission, "/mission/items/3/params/0")).containsExactly("20");
    }

    @Test
    void aBaseOutsideTheAreaIsWarnedOf() throws IOException {
        assertThat(plan("--team 1 --format qgc --altitude 40", "--base", "32T 499900 5200100")
                        .succeeded()
                        .err())
                .contains("No mission flies a transfer, and the plan has 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--format dji | --altitude: it is needed for --format dji",
                "--separation 5 | --separation: it only applies",
                "--camera video | --camera: it only applies",
                "--format dji --altitude 40 --autopilot px4 | --autopilot: it only applies with --format qgc.",
                "--format qgc --altitude 40 --autopilot inav | --autopilot: must be px4 or ardupilot",
                "--format qgc --altitude 40 --camera film | --camera: it must be video, or a distance",
                "--format qgc --altitude 40 --camera 0 | --camera: must be video, or a distance",
                "--format qgc --altitude 40 --field-of-view 180 | --field-of-view: must be between",
                "--format qgc --altitude 40 --separation=-1 | --separation: must be 0 or more"
            })
    void refusesOptionsThatDoNotGoTogether(String options, String refusal) throws IOException {
        assertThat(plan(options).refusal()).contains(refusal);
    }

    private Run plan(Object... options) throws IOException {
        Path area = Files.writeString(folder.resolve("area.json"), Run.FIELD);
        Object[] usual = {"plan", "--area", area, "--sweep-width 64 --out", folder.resolve("out")};
        return Run.of(Stream.of(usual, options).flatMap(Arrays::stream).toArray());
    }
}
