package org.sweepguard.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.geotools.data.DataUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

/** A lake of 81 square degrees with an island of 2, a fenced boathouse in it, a cliff across it and a far house. */
class OsmTest {

    private static final String LAKE = new String(Reads.resource("lake.osm"), StandardCharsets.UTF_8);

    @TempDir
    Path folder;

    private final Reads read = new Reads();

    private Path file(String text) {
        return Reads.write(folder.resolve("map.osm"), text);
    }

    private Path lake(String form) {
        List<String> elements = new ArrayList<>(
                LAKE.lines().filter(line -> !line.contains("osm")).toList());
        Collections.shuffle(elements, new Random(1));
        return switch (form) {
            case "shuffled" -> file("<osm>" + String.join("", elements) + "</osm>");
            case "negative" -> file(LAKE.replaceAll("(id|ref)=\"", "$1=\"-"));
            default -> Reads.write(folder.resolve("map"), Reads.resource("lake." + form));
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"osm", "pbf", "shuffled", "negative"})
    void layersFollowTheTags(String form) {
        Path file = lake(form);
        assertThat(read.areas(file)).containsExactlyInAnyOrder(0.5, 0.5, 79.0);
        assertThat(read.warnings)
                .singleElement()
                .asString()
                .contains("buildings, water and not barriers, cliffs, woods");
        assertThat(read.layers("barriers").wkt(file)).containsExactly("LINESTRING (4 4, 5 4, 4 5, 4 4)");
        assertThat(read.layers("woods").areas(file)).containsExactly(2.0);
        assertThat(read.layers("buildings").where("building = 'boathouse'").values("name", file))
                .containsExactly("Bäckerhaus");
    }

    @ParameterizedTest
    @ValueSource(strings = {"osm", "pbf", "shuffled", "negative"})
    void whatReachesTheVicinityIsKeptThoughNoNodeIsInIt(String form) {
        read.near(new Envelope(6, 7, 4, 5));
        assertThat(read.layers("*").areas(lake(form))).containsExactly(79.0, 0.0);
        assertThat(read.warnings).hasSize(3).allMatch(warning -> warning.endsWith("no features near the area."));
    }

    @Test
    void asZonesItGivesItsLandCoverWithTheSmallerLast() {
        String fields = LAKE.replace("k=\"natural\" v=\"water\"", "k=\"landuse\" v=\"meadow\"");
        assertThat(read.as("zones").values("kind", file(fields))).containsExactly("grass", "wood");
        assertThat(read.areas(file(fields))).containsExactly(79.0, 2.0);
        assertThat(read.warnings).isEmpty();
    }

    @Test
    void anOutlineThatTheExtractCutsEnclosesNothing() {
        for (String cut : List.of("<way id=\"2\">.*", "<node id=\"4\".*")) {
            assertThat(read.layers("water").areas(file(LAKE.replaceFirst(cut, ""))))
                    .containsExactly(0.0);
            assertThat(read.warnings).last().asString().contains("feature 1 of water", "incomplete");
        }
        assertThat(read.areas(file(LAKE.replaceFirst("<way id=\"3\">.*", "")))).containsExactly(81.0);
        assertThat(read.warnings).last().asString().contains("lacks some of its rings");
    }

    @Test
    void overpassGeometryAndJosmDeletions() {
        assertThat(read.layers("water").areas(file("""
                <osm><way id='1' action='delete'><nd ref='1' lat='5' lon='5'/><tag k='natural' v='water'/></way>
                <relation id='1'><member type='way' ref='7' role='outer'><nd lat='0' lon='0'/><nd lat='0' lon='4'/></member>
                <member type='way' ref='8' role='outer'><nd lat='0' lon='4'/><nd lat='3' lon='0'/><nd lat='0' lon='0'/></member>
                <tag k='type' v='multipolygon'/><tag k='natural' v='water'/></relation>
                <remark>runtime error: Query timed out</remark></osm>"""))).containsExactly(6.0);
        assertThat(read.warnings).singleElement().asString().contains("incomplete", "timed out");
    }

    @Test
    void anExtractThatMissesPartOfTheAreaIsIncomplete() {
        Path file = file(LAKE.replaceFirst("\n", "<bounds minlon='0' minlat='0' maxlon='6.5' maxlat='9'/>"));
        read.near(new Envelope(6, 7, 4, 5)).layers("water").shapes(file);
        assertThat(read.warnings).singleElement().asString().contains("does not cover");
    }

    @Test
    void aPbfThatEndsInsideABlockIsRefused() {
        byte[] whole = Reads.resource("lake.pbf");
        assertThat(read.error(Reads.write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length - 9))))
                .contains("ends too early");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pbf", """
            <osm><node id='1' lon='1' lat='0'><tag k='name' v='A shop'/></node>
            <node id='2' lon='2' lat='0'><tag k='natural' v='peak'/><tag k='name' v='Kogel'/></node>
            <node id='3' lon='3' lat='0'><tag k='name' v='Au'/><tag k='place' v='hamlet'/></node></osm>""", """
            {"elements":[{"type":"node","id":2,"lon":2,"lat":0,"tags":{"natural":"peak","name":"Kogel"}},
            {"type":"node","id":3,"lon":3,"lat":0,"tags":{"name":"Au","place":"hamlet"}}]}"""})
    void theMapGetsTheNamedPlaces(String content) throws IOException {
        Path file = file(content);
        if (content.equals("pbf")) {
            try (OutputStream out = Files.newOutputStream(file)) {
                OsmFiles.writeNames(out);
            }
        }
        var selection = new Selection("scenery", List.of(file), List.of(), null, null, null);
        assertThat(DataUtilities.list(InputFiles.readOne(selection, warning -> {})))
                .map(place -> place.getAttribute("kind") + " " + place.getAttribute("name") + " "
                        + place.getDefaultGeometry())
                .containsExactly("spot Kogel POINT (2 0)", "place Au POINT (3 0)");
    }

    /** In the tests' heap of 512 MB. */
    @Test
    void aMillionHousesStream() throws IOException {
        Path file = folder.resolve("region.osm.pbf");
        try (OutputStream out = Files.newOutputStream(file)) {
            OsmFiles.writeHouses(1000, out);
        }
        assertThat(read.near(new Envelope(0.5005, 0.5095, 0.5005, 0.5095)).areas(file))
                .hasSize(81)
                .allMatch(area -> Math.abs(area - 1e-8) < 1e-14);
        assertThat(read.near(new Envelope(0, 1, 0, 1)).error(file)).contains("over the limit");
    }
}
