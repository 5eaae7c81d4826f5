package org.sweepguard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** KML and GPX as devices and drawing programs save them. */
class FieldFilesTest {

    @TempDir
    Path folder;

    private final Reads read = new Reads();

    private Path file(String text) {
        return Reads.write(folder.resolve("field"), text);
    }

    private static String point(String folder, String coordinates) {
        return "<Folder><name>" + folder + "</name><Placemark><Point><coordinates>" + coordinates
                + "</coordinates></Point></Placemark></Folder>";
    }

    /** Takes positions in thousandths of a degree, each 111 m at the equator. */
    private static String points(String tag, double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> "<" + tag + " lon='" + xy[2 * i] / 1000 + "' lat='" + xy[2 * i + 1] / 1000 + "'/>")
                .collect(Collectors.joining());
    }

    private Path track(double[]... segments) {
        return file(Arrays.stream(segments)
                .map(xy -> "<trkseg>" + points("trkpt", xy) + "</trkseg>")
                .collect(Collectors.joining("", "<gpx><wpt lat='0' lon='0'/><trk>", "</trk></gpx>")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "11.5,47.3,0,11.6,47.3,0,11.6,47.4,0",
                "11.5,47.3,11.6,47.3,11.6,47.4",
                "11.5,47.3,9, 11.6,47.3,9,\n11.6,47.4,9,"
            })
    void commasBetweenPoints(String coordinates) {
        assertThat(read.wkt(file("<kml><Placemark><LineString><coordinates>" + coordinates
                        + "</coordinates></LineString></Placemark></kml>")))
                .containsExactly("LINESTRING (11.5 47.3, 11.6 47.3, 11.6 47.4)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<Point/>",
                "<Polygon/>",
                "<LineString><coordinates/></LineString>",
                "<MultiGeometry><Polygon><outerBoundaryIs/></Polygon></MultiGeometry>"
            })
    void aFolderWithoutGeometryIsLeftOutWithAWarning(String geometry) {
        String notes = "<Folder><name>Notes</name><Placemark>" + geometry + "</Placemark></Folder>";
        Path kml = file("<kml>" + notes + point("Wells", "1,2") + "</kml>");
        assertThat(read.layers("*").wkt(kml)).containsExactly("POINT (1 2)");
        assertThat(read.warnings).singleElement().asString().contains("Notes", "no geometry");
        assertThat(read.layers("Notes").error(kml)).contains("no feature of Notes");
    }

    @Test
    void foldersOfOneNameAreToldApart() {
        Path kml = file(
                "<kml><Folder><name>Day 1</name>" + point("Segments", "1,1") + "</Folder><Folder><name>Day 2</name>"
                        + point("Segments", "2,2") + point("Segments", "3,3") + "</Folder></kml>");
        assertThat(read.layers("Day 1/Segments").wkt(kml)).containsExactly("POINT (1 1)");
        assertThat(read.layers("Day 2/Segments #2").wkt(kml)).containsExactly("POINT (3 3)");
        assertThat(read.layers("Day 2").wkt(kml)).hasSize(2);
        assertThat(read.warnings).isEmpty();
        assertThat(read.layers("Segments").wkt(kml)).hasSize(3);
        assertThat(read.warnings)
                .singleElement()
                .asString()
                .contains("Day 1/Segments, Day 2/Segments #1, Day 2/Segments #2");
    }

    @Test
    void baseCampRoutesFollowTheirHiddenPoints() {
        assertThat(read.wkt(file("<gpx><rte><rtept lat='0' lon='0'><extensions><gpxx:RoutePointExtension>"
                        + "<gpxx:rpt lat='1' lon='0'><gpxx:Subclass>0</gpxx:Subclass></gpxx:rpt><gpxx:rpt lat='1' lon='1'/>"
                        + "</gpxx:RoutePointExtension></extensions></rtept><rtept lat='0' lon='1'/></rte></gpx>")))
                .containsExactly("LINESTRING (0 0, 0 1, 1 1, 1 0)");
    }

    private void assertClosed(Path gpx, double squares, String gap) {
        assertThat(read.as("area").areas(gpx).get(0) * 1e6).isCloseTo(squares, within(1e-6));
        assertThat(read.warnings).last().asString().contains("was closed", gap);
    }

    @Test
    void aWalkedPerimeterIsClosedWithItsGap() {
        assertClosed(track(new double[] {0, 0, 4, 0, 4, 3, 0, 3, 0, 0.1}), 12, "a gap of 11 m");
        assertClosed(track(new double[] {0, 0, 4, 0, 4, 1}, new double[] {4, 1.2, 4, 3, 0, 3, 0, 0}), 12, "up to 22 m");
        assertClosed(track(new double[] {0, 0, 4, 0, 4, 3}, new double[] {0, 0.1, 0, 3, 4, 3}), 12, "up to 11 m");
        assertClosed(
                track(new double[] {0, 0, 4, 0, 0, 3, 0, 0.1}, new double[] {9, 0, 13, 0, 9, 3, 9, 0.1}),
                12,
                "up to 11 m");
        assertClosed(file("<gpx><rte>" + points("rtept", 0, 3, 0, 0, 4, 0) + "</rte></gpx>"), 6, "556 m");
    }

    @Test
    void aTrailOrAFenceStaysALine() {
        assertThat(read.layers("tracks").areas(track(new double[] {0, 0, 4, 0, 4, 3, 0, 3, 0, 0.1})))
                .containsExactly(0.0);
        assertThat(read.as("area").areas(track(new double[] {0, 0, 4, 0, 8, 1})))
                .containsExactly(0.0);
        assertThat(read.warnings).singleElement().asString().contains("too open");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<gpx><trk><trkseg><trkpt lat='1' lon='1'><time>2001-09-09T01:46:40Z</time></trkpt></trkseg><trkseg>"
                        + "<trkpt lat='2' lon='2'><ele>3</ele><time>2001-09-09T03:46:41.5+02:00</time></trkpt>"
                        + "<trkpt lat='3' lon='3'><time>2001-09-09T01:46:50</time></trkpt></trkseg></trk></gpx>",
                "<kml><Placemark><gx:MultiTrack><gx:Track><when>2001-09-09T01:46:40Z</when><gx:coord>1 1 0</gx:coord></gx:Track>"
                        + "<gx:Track><when>2001-09-09T01:46:41.5Z</when><when>2001-09-09T01:46:45Z</when><when>2001-09-09T01:46:50</when>"
                        + "<gx:coord>2 2 0</gx:coord><gx:coord/><gx:coord>3 3 0</gx:coord></gx:Track></gx:MultiTrack></Placemark></kml>",
                "{'type':'LineString','coordinates':[[1,1,0,1000000000000],[1,1,0,1e12],[2,2,0,1000000001500],[3,3,0,1000000010000]]}"
            })
    void aLogHasATimeForEachVertexThatHasOne(String log) {
        SimpleFeature track = read.as("walked").features(file(log)).get(0);
        assertThat(((Geometry) track.getDefaultGeometry()).getNumPoints()).isEqualTo(4);
        assertThat((double[]) track.getUserData().get("time_s")).containsExactly(1e9, 1e9, 1e9 + 1.5, 1e9 + 10);
        String gap = log.replace("2001-09-09T01:46:50", "").replace("1000000010000", "0");
        assertThat((double[]) read.features(file(gap)).get(0).getUserData().get("time_s"))
                .containsExactly(1e9, 1e9, 1e9 + 1.5, Double.NaN);
    }
}
