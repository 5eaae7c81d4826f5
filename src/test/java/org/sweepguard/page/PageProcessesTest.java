package org.sweepguard.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sweepguard.cli.Run;
import org.sweepguard.export.Parsed;
import org.sweepguard.gis.Crs;
import org.sweepguard.gis.PlanFeatures;
import org.sweepguard.io.GeoJson;
import org.sweepguard.io.InputFiles;
import org.sweepguard.io.Selection;

/** What the page's own processes give is what the command line would read or write. */
class PageProcessesTest {
    private static final Path AREA = Path.of("sample-data/valley/area.geojson");
    private static final Path LAKE = Path.of("sample-data/valley/obstacles.geojson");

    @TempDir
    Path folder;

    private static String run(String process, Map<String, Object> inputs) {
        return (String) new PageProcessFactory()
                .create(new NameImpl("page", process))
                .execute(inputs, null)
                .get("result");
    }

    private static String sent(String name, byte[] content) {
        return name + "/" + Base64.getEncoder().encodeToString(content);
    }

    private static String sent(Path file) throws IOException {
        return sent(file.getFileName().toString(), Files.readAllBytes(file));
    }

    private static SimpleFeatureCollection fromDisk(String input, Path file) {
        return InputFiles.readOne(new Selection(input, List.of(file), List.of(), null, null, null), warning -> {});
    }

    /** The first layer of a result under a name, as the server reads it when the page sends it back. */
    private static SimpleFeatureCollection sentBack(String result, String name) {
        int start = result.indexOf('"' + name + "\":") + name.length() + 3;
        String geoJson = result.substring(start, result.indexOf("\n]}", start) + 3);
        return GeoJson.read(geoJson.getBytes(StandardCharsets.UTF_8), "area", warning -> {});
    }

    private static List<Object> geometries(SimpleFeatureCollection layer) {
        return DataUtilities.list(layer).stream()
                .map(SimpleFeature::getDefaultGeometry)
                .toList();
    }

    @Test
    void aLayerComesBackInItsOwnCrsWithEveryDigitAndRingAsItWas() throws IOException {
        Path file = Files.writeString(
                folder.resolve("shapes.wkt"),
                "SRID=32632;GEOMETRYCOLLECTION(POLYGON((500000 5200000,500000 5200400,500600.1234567891 5200000,500000 5200000)),"
                        + "LINESTRING(500001.1234567891 5200001,500002 5200002))");
        String result = run("Read", Map.of("input", "obstacles", "file", sent(file)));
        assertThat(geometries(sentBack(result, "own"))).isEqualTo(geometries(fromDisk("obstacles", file)));
        assertThat(Crs.name(sentBack(result, "own").getSchema().getCoordinateReferenceSystem()))
                .isEqualTo("EPSG:32632");
        assertThat(sentBack(result, "lonLat").getBounds().getMinX())
                .as("the zone's meridian")
                .isCloseTo(9, within(1e-9));
    }

    @Test
    void logsComeBackWithTheirTimes() throws IOException {
        String result = run("Read", Map.of("input", "walked", "file", sent(Page.LOGS)));
        Function<SimpleFeatureCollection, double[]> times =
                layer -> (double[]) DataUtilities.first(layer).getUserData().get(PlanFeatures.TIMES);
        assertThat(times.apply(sentBack(result, "lonLat")))
                .isNotEmpty()
                .isEqualTo(times.apply(fromDisk("walked", Page.LOGS)));
        assertThat(result).doesNotContain("\"own\"");
    }

    @Test
    void aFileFindsThoseThatCameWithIt() {
        byte[] outline =
                "POLYGON((400000 300000,400100 300000,400100 300100,400000 300000))".getBytes(StandardCharsets.UTF_8);
        Map<String, Object> inputs = new HashMap<>(Map.of("input", "area", "file", sent("field.wkt", outline)));
        assertThatThrownBy(() -> run("Read", inputs)).hasMessageStartingWith("inputCrs: ");
        inputs.put(
                "beside",
                List.of(sent("FIELD.PRJ", Crs.parse("crs", "EPSG:27700").toWKT().getBytes(StandardCharsets.UTF_8))));
        String result = run("Read", inputs);
        assertThat(sentBack(result, "lonLat").getBounds().getMinX())
                .as("the grid's meridian")
                .isCloseTo(-2, within(0.01));
        assertThat(Parsed.json(result, "/layers/0/lonLatWarnings/*"))
                .singleElement()
                .asString()
                .contains("datum");
    }

    @Test
    void severalLayersAreListedUntilOneIsChosen() throws IOException {
        String park = sent(Path.of("sample-data/park/park.kml"));
        String listed = run("Read", Map.of("input", "area", "file", park));
        assertThat(Parsed.json(listed, "/names/*")).contains("area", "obstacles");
        assertThat(listed).doesNotContain("\"layers\"");
        assertThat(sentBack(run("Read", Map.of("input", "area", "file", park, "layer", List.of("area"))), "lonLat")
                        .size())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "N47 18.240 E11 30.300, 47.304, 11.505",
        "32T PT 89356 41991, 47.304, 11.505",
        "31N 500000 0, 0, 3",
        "33.5S 70.25W, -33.5, -70.25"
    })
    void aPositionIsFoundWithoutAnArea(String text, double lat, double lon) {
        String found = run("Locate", Map.of("position", text));
        assertThat(Double.parseDouble(Parsed.json(found, "/lat").get(0))).isCloseTo(lat, within(2e-5));
        assertThat(Double.parseDouble(Parsed.json(found, "/lon").get(0))).isCloseTo(lon, within(2e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"the old mill", "PT 89356 41991", "N97 E11"})
    void whatIsNoPositionIsRefused(String text) {
        assertThatThrownBy(() -> run("Locate", Map.of("position", text))).hasMessageStartingWith("position: ");
    }

    @Test
    void theZipHoldsTheCommandLinesFolder() throws IOException {
        Path out = folder.resolve("plan");
        Run.of(
                        "plan",
                        "--area",
                        AREA,
                        "--obstacles",
                        LAKE,
                        "--out",
                        out,
                        "--sweep-width 200 --team 2 --format gpx,kml,qgc --altitude 30")
                .succeeded();
        String result = run(
                "Folder",
                Map.of(
                        "area",
                        fromDisk("area", AREA),
                        "obstacles",
                        List.of(fromDisk("obstacles", LAKE)),
                        "sweepWidth",
                        "200",
                        "team",
                        "2",
                        "format",
                        List.of("gpx,kml,qgc"),
                        "altitude",
                        "30"));
        Map<String, String> expected = Run.contents(out);
        expected.keySet().removeAll(Set.of(".sweepguard-plan", "gpx", "missions"));
        Map<String, String> zipped = new TreeMap<>();
        byte[] bytes = Base64.getDecoder().decode(Parsed.json(result, "/zip").get(0));
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                zipped.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.ISO_8859_1));
            }
        }
        assertThat(zipped)
                .containsKeys("gpx/robot-2.gpx", "missions/robot-2.plan")
                .isEqualTo(expected);
    }
}
