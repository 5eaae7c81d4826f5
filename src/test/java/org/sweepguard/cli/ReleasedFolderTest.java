package org.sweepguard.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each zip is a folder in which that release planned or assessed the sample park, with every layer and format. */
class ReleasedFolderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.1.0-plan.zip | --layers tracks",
                "0.1.0-plan.zip | --format gpkg,gpx,kml,caltopo,qgc --altitude 30",
                "0.2.0-plan.zip | --layers tracks",
                "0.2.0-plan.zip | --team 1 --format gpkg,gpx,kml,caltopo,qgc,dji --altitude 30",
                "0.3.0-plan.zip | --layers tracks",
                "0.3.0-plan.zip | --team 1 --format gpkg,gpx,kml,caltopo,qgc,dji --altitude 30"
            })
    void aNewRunLeavesNothingOfTheOldPlan(String zip, String options) throws IOException {
        Path old = unpack(zip);
        Path fresh = folder.resolve("fresh");
        assertThat(old.resolve("missions/robot-2.plan")).exists();

        for (Path out : new Path[] {old, fresh}) {
            String search = "--area sample-data/park/park.kml --area-layer area --sensor disc --sweep-width 2000";
            assertThat(Run.of("plan", search, options, "--out", out).succeeded().err())
                    .doesNotContain("earlier run");
            Run.of("curve", search, "--out", out).succeeded();
        }

        assertThat(Run.contents(old)).containsOnlyKeys(Run.contents(fresh).keySet());
        assertThat(old.resolve("tracks.geojson")).hasSameBinaryContentAs(fresh.resolve("tracks.geojson"));
        assertThat(old.resolve("curve.json")).hasSameBinaryContentAs(fresh.resolve("curve.json"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.2.0 | --probability 0.8",
                "0.2.0 | --format gpkg,gpx,kml,caltopo",
                "0.3.0 | --probability 0.8",
                "0.3.0 | --format gpkg,gpx,kml,caltopo"
            })
    void aNewRunLeavesNothingOfTheOldAssessment(String release, String options) throws IOException {
        Path tracks = unpack(release + "-plan.zip").resolve("tracks.geojson");
        Path old = unpack(release + "-assessment.zip");
        Path fresh = folder.resolve("fresh");
        assertThat(old.resolve("assessment.gpkg")).exists();

        for (Path out : new Path[] {old, fresh}) {
            String search = "--area sample-data/park/park.kml --area-layer area --sweep-width 64 --walked";
            assertThat(Run.of("assess", search, tracks, options, "--out", out)
                            .succeeded()
                            .err())
                    .doesNotContain("earlier run");
        }

        assertThat(Run.contents(old)).containsOnlyKeys(Run.contents(fresh).keySet());
        assertThat(old.resolve("gaps.geojson")).hasSameBinaryContentAs(fresh.resolve("gaps.geojson"));
        // The old plan's two tracks are read whole: its own summary gives their length.
        double planned = ((Number) Run.summary(tracks.getParent()).get("trackLengthM")).doubleValue();
        assertThat(((Number) Run.summary(old).get("trackLengthM")).doubleValue())
                .isCloseTo(planned, within(0.01));
    }

    private Path unpack(String name) throws IOException {
        Path old = folder.resolve(name);
        try (FileSystem zip = FileSystems.newFileSystem(ReleasedInterfaceTest.RELEASED.resolve(name));
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            for (Path entry : entries.toList()) {
                Files.copy(entry, Path.of(old.toString(), entry.toString()));
            }
        }
        return old;
    }
}
