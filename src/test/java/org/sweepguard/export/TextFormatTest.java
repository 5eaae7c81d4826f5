package org.sweepguard.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sweepguard.export.Parsed.json;
import static org.sweepguard.export.Parsed.xml;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TextFormatTest {
    private final PlanLayers plan = SmallPlan.at(9, 48).twoRobots().starting(SmallPlan.START);

    @ParameterizedTest
    @EnumSource
    void isTheSameAsciiInAnyLocaleFromTheLayersItAsksFor(TextFormat format) {
        String whole = format.write(plan);
        var needed = new HashMap<>(plan.layers());
        needed.keySet().retainAll(format.layersNeeded());
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try {
            assertThat(format.write(new PlanLayers(needed, plan.summaryJson(), plan.startTime())))
                    .isEqualTo(whole)
                    .matches("\\p{ASCII}+");
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSummaryThatLacksThePromiseIsRefusedAndNotReadAsZero(TextFormat format) {
        assertThatThrownBy(() -> format.write(new PlanLayers(plan.layers(), "{\"robots\":2}", null)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("probability");
    }

    @Test
    void everyFormatCarriesThePromiseRoundedDownAndTheWarnings() throws Exception {
        String briefing = "Robots: 2. Probability of detection at the worst point: 89.99 %, if the robots keep abreast."
                + " Warning: " + SmallPlan.WARNING + ".";
        assertThat(xml(TextFormat.gpx.write(plan), "/gpx/metadata/desc")).containsExactly(briefing);
        assertThat(json(TextFormat.caltopo.write(plan), "/features/0/properties/description"))
                .containsExactly(briefing);
        assertThat(xml(TextFormat.kml.write(plan), "/kml/Document/description"))
                .containsExactly(briefing.replace("&", "&amp;").replace("<", "&lt;"));
    }

    @Test
    void gpxJoinsARobotsLegsInOrderAndKeepsItsWaits() throws Exception {
        String gpx = TextFormat.gpx.write(plan);
        assertThat(xml(gpx, "//trk[count(trkseg) = 1]/name")).containsExactly("Robot 1", "Robot 2");
        assertThat(xml(gpx, "//trk[1]//time")).contains("2027-03-01T06:30:50.250Z");
        assertThat(xml(gpx, "//trk[2]//@lon")).containsExactly("9", "9.0004", "9.0007", "9.0007", "9.001");
        assertThat(xml(gpx, "//trk[2]//@lat")).containsExactly("48.0004", "48.0004", "48.0006", "48.0006", "48.0006");
        assertThat(xml(gpx, "//trk[2]//time").stream().map(time -> time.substring(14)))
                .containsExactly("30:20Z", "31:00Z", "31:40Z", "35:00Z", "36:40Z");
    }

    @Test
    void gpxWithoutAStartTimeCountsFromMidnightAndSaysSo() throws Exception {
        String gpx = TextFormat.gpx.write(SmallPlan.at(9, 48).twoRobots().starting(null));
        assertThat(xml(gpx, "//trk[2]//time")).startsWith("2000-01-01T00:00:20Z");
        assertThat(gpx).contains("No start time was given", "Transit 31 m from 0:01:00 to 0:01:40.");
    }

    @ParameterizedTest
    @CsvSource({"2,1", "500,1", "501,2", "999,2", "1000,3"})
    void gpxSplitsALongTrackWithoutLosingAStep(int vertices, int parts) throws Exception {
        String line =
                IntStream.range(0, vertices).mapToObj(i -> i + " " + i % 2).collect(Collectors.joining(","));
        double[] times = IntStream.range(0, vertices).asDoubleStream().toArray();
        String gpx = TextFormat.gpx.write(SmallPlan.at(0, 0)
                .leg(1, 1, "sweep", 1, "LINESTRING(" + line + ")", times)
                .starting(null));
        assertThat(xml(gpx, "//trk/name")).hasSize(parts).doesNotHaveDuplicates();
        List<String> joined = new ArrayList<>(List.of("0"));
        for (int part = 1; part <= parts; part++) {
            List<String> points = xml(gpx, "//trk[" + part + "]//@lon");
            assertThat(points).hasSizeBetween(2, 500).startsWith(joined.get(joined.size() - 1));
            joined.addAll(points.subList(1, points.size()));
        }
        assertThat(joined.stream().map(lon -> (int) Math.round(1e4 * Double.parseDouble(lon))))
                .containsExactlyElementsOf(IntStream.range(0, vertices).boxed().toList());
    }

    @Test
    void namesSortInRobotOrder() throws Exception {
        SmallPlan fleet = SmallPlan.at(0, 0);
        IntStream.rangeClosed(1, 12).forEach(robot -> fleet.leg(robot, 1, "sweep", 11, "LINESTRING(0 0, 1 0)", 0, 11));
        assertThat(xml(TextFormat.gpx.write(fleet.starting(null)), "//trk/name"))
                .startsWith("Robot 01")
                .endsWith("Robot 12")
                .isSorted();
    }

    @Test
    void longitudesWrapAtTheAntimeridian() throws Exception {
        String gpx =
                TextFormat.gpx.write(SmallPlan.at(179.9995, -16).twoRobots().starting(null));
        assertThat(xml(gpx, "//trk[1]//@lon")).containsExactly("179.9995", "-180", "-180", "-179.9995");
    }

    @Test
    void projectedLayersComeOutInDegrees() throws Exception {
        // UTM zone 32 has 9 degrees east at easting 500 km, where 45 degrees north is 0.9996 of the meridian arc.
        PlanLayers utm = new SmallPlan(CRS.decode("EPSG:32632"), 500_000, 0.9996 * 4_984_944.378, 1)
                .twoRobots()
                .starting(null);
        String gpx = TextFormat.gpx.write(utm);
        assertThat(Double.parseDouble(xml(gpx, "//@lon").get(0))).isCloseTo(9, within(1e-7));
        assertThat(Double.parseDouble(xml(gpx, "//@lat").get(0))).isCloseTo(45, within(1e-7));
    }

    @Test
    void kmlIsValidAndHoldsEachFeature() throws Exception {
        String kml = TextFormat.kml.write(plan);
        validateKml(kml);
        assertThat(xml(kml, "//Folder/name")).containsExactly("tracks", "frontiers", "unswept");
        assertThat(xml(kml, "//Folder[1]/Placemark/name"))
                .containsExactly("Robot 1", "Robot 2 leg 1", "Robot 2 leg 2", "Robot 2 leg 3");
        assertThat(xml(kml, "//Placemark[.//SimpleData[@name='kind']='transit']//coordinates"))
                .containsExactly("9.0004,48.0004 9.0007,48.0006");
        assertThat(xml(kml, "//innerBoundaryIs")).hasSize(1);
        assertThat(xml(kml, "//styleUrl").stream().map(url -> url.substring(1))).isSubsetOf(xml(kml, "//Style/@id"));
    }

    static void validateKml(String kml) throws Exception {
        SchemaFactory schemas = SchemaFactory.newDefaultInstance();
        schemas.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file,jar");
        schemas.newSchema(Stream.of("/oasis/election/external/xAL.xsd", "/ogc/kml/2.2.0/ogckml22.xsd")
                        .map(name -> new StreamSource(
                                TextFormatTest.class.getResource(name).toString()))
                        .toArray(Source[]::new))
                .newValidator()
                .validate(new StreamSource(new StringReader(kml)));
    }

    @Test
    void caltopoGivesEachCrewAnAssignmentAndEachStageALine() {
        String map = TextFormat.caltopo.write(SmallPlan.at(9, 48).team().starting(null));
        List<String> titles = json(map, "/features/*/properties/title");
        assertThat(titles.subList(1, 7))
                .containsExactly(
                        "Robot 1",
                        "Robot 2",
                        "R3.1 Robot 3 sortie 1",
                        "R3.2.1 Robot 3 sortie 2 part 1",
                        "R3.2.2 Robot 3 sortie 2 part 2",
                        "R3.2.3 Robot 3 sortie 2 part 3");
        assertThat(titles).as("a courtyard is within its crew's outline").endsWith("Assignments", "Crew 1", "Robot 3");
        String first = "/features/" + titles.indexOf("Crew 1");
        assertThat(json(map, first + "/properties/(class|number|teamSize)")).containsExactly("Assignment", "1", "2");
        assertThat(json(map, first + "/properties/description").get(0)).endsWith("Tracks: Robot 1, Robot 2.");
        assertThat(json(map, first + "/geometry/coordinates/0/2/*")).containsExactly("9.0021", "48.0008");
    }

    @Test
    void caltopoHasOnePlainLineForEachRobot() {
        String map = TextFormat.caltopo.write(plan);
        assertThat(json(map, "/features/*/properties/class"))
                .containsExactly("Folder", "Shape", "Shape", "Folder", "Marker", "Marker", "Folder", "Shape");
        assertThat(json(map, "/features/*/geometry/type"))
                .containsExactly("LineString", "LineString", "Point", "Point", "Polygon");
        assertThat(json(map, "/features/1/geometry/coordinates/*/*"))
                .containsExactly("9", "48", "9.0005", "48", "9.001", "48");
        List<String> ids = json(map, "/features/*/id");
        assertThat(ids).doesNotHaveDuplicates();
        assertThat(json(map, "/features/*/properties/folderId"))
                .containsExactly(ids.get(0), ids.get(0), ids.get(3), ids.get(3), ids.get(6));
    }

    @Test
    void caltopoKeepsTwoVerticesOfARobotThatNeverMoves() {
        PlanLayers still = SmallPlan.at(9, 48)
                .leg(1, 1, "sweep", 0, "LINESTRING(0 0, 0 0, 0 0)", 0, 1, 2)
                .starting(null);
        assertThat(json(TextFormat.caltopo.write(still), "/features/1/geometry/coordinates/*/0"))
                .hasSize(2);
    }
}
