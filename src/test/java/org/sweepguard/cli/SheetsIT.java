package org.sweepguard.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.sweepguard.Browser;
import org.sweepguard.Tools;
import org.sweepguard.io.GeoJson;

/** The spacing that a sheet prints is held against tracks.geojson, for every kind of plan. */
class SheetsIT {
    /** Midway between lanes this far apart, two exponential sensors 64 m wide give 80 %. */
    private static final double WIDEST = -64 * Math.log(1 - Math.sqrt(0.2));

    private static final String SPACINGS = "(dispatchEvent(new Event('beforeprint')),"
            + " [...document.querySelectorAll('#sheets dt')].filter(term => term.textContent === 'Usual spacing')"
            + ".map(term => term.nextSibling.textContent).join('|'))";

    private static final GeometryFactory SHAPES = new GeometryFactory();
    private static Browser browser;

    @TempDir
    Path out;

    @BeforeAll
    static void start() throws Exception {
        Tools.require("chromedriver", "--version");
        browser = new Browser();
    }

    @AfterAll
    static void stop() throws Exception {
        if (browser != null) {
            browser.quit();
        }
    }

    /** The number is how many sheets at least must give a figure: among houses, curved lanes may have none. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            village | 8 | --sweep linear
            village | 8 | --sweep circular
            village | 8 | --sweep radial
            valley  | 8 | --sweep fronts --fronts sample-data/valley/fronts.geojson
            village | 3 | --team 3
            village | 2 | --team 6 --crew 3
            village | 0 | --team 6 --sweep circular --center 10.6200,48.9282
            valley  | 1 | --team 4 --sweep circular
            valley  | 1 | --team 4 --sweep radial
            valley  | 1 | --team 4 --sweep fronts --fronts sample-data/valley/fronts.geojson
            village | 0 | --team 3 --walked sample-data/village/generated-logs.gpx
            """)
    void aPrintedSpacingIsTheDistanceToTheNextTrack(String sample, int figures, String options) throws Exception {
        String ground = "--area sample-data/%1$s/area.geojson --obstacles sample-data/%1$s/obstacles.geojson";
        Run.of("plan", ground.formatted(sample), "--sweep-width 64 --output-crs EPSG:32632", options, "--out", out)
                .succeeded();
        browser.open(out.resolve("map.html"), 1280, 800);
        List<String> printed = List.of(browser.evaluate(SPACINGS).split("\\|", -1));
        List<List<Geometry>> crews = searchLegsByCrew();
        PreparedGeometry all = PreparedGeometryFactory.prepare(
                SHAPES.buildGeometry(crews.stream().flatMap(List::stream).toList()));

        assertThat(printed).hasSameSizeAs(crews);
        assertThat(printed.stream().filter(text -> text.endsWith("m"))).hasSizeGreaterThanOrEqualTo(figures);
        for (int i = 0; i < crews.size(); i++) {
            if (!printed.get(i).equals("varies: follow the tracks")) {
                double spacing = Double.parseDouble(printed.get(i).replaceFirst(".m$", ""));
                assertThat(shareKeeping(spacing, crews.get(i), all))
                        .as("of the way of crew %d, at %s", i + 1, printed.get(i))
                        .isGreaterThan(0.45);
                // A plan for the rest may space its lanes more widely, since tracks compound.
                assertThat(spacing).isLessThan(options.contains("--walked") ? 3 * WIDEST : WIDEST + 0.5);
            }
        }
    }

    private List<List<Geometry>> searchLegsByCrew() throws Exception {
        Map<Integer, List<Geometry>> crews = new TreeMap<>();
        byte[] tracks = Files.readAllBytes(out.resolve("tracks.geojson"));
        for (SimpleFeature leg : DataUtilities.list(GeoJson.read(tracks, "tracks", warning -> {}))) {
            Object crew = leg.getAttribute(leg.getAttribute("crew") == null ? "robot" : "crew");
            List<Geometry> own =
                    crews.computeIfAbsent((int) Double.parseDouble(crew.toString()), key -> new ArrayList<>());
            if (leg.getAttribute("kind").equals("sweep")) {
                own.add((Geometry) leg.getDefaultGeometry());
            }
        }
        return List.copyOf(crews.values());
    }

    /** How much of the way has, on one side, its first track between three and five quarters of the spacing away. */
    private static double shareKeeping(double spacing, List<Geometry> legs, PreparedGeometry all) {
        double keeping = 0;
        double whole = 0;
        for (Geometry leg : legs) {
            Coordinate[] way = leg.getCoordinates();
            for (int i = 1; i < way.length; i++) {
                var step = new LineSegment(way[i - 1], way[i]);
                int parts = (int) Math.ceil(step.getLength() / 2);
                for (int part = 0; part < parts; part++) {
                    double at = (part + 0.5) / parts;
                    boolean keeps = isNext(step, at, spacing, all) || isNext(step, at, -spacing, all);
                    keeping += keeps ? step.getLength() / parts : 0;
                    whole += step.getLength() / parts;
                }
            }
        }
        return keeping / whole;
    }

    private static boolean isNext(LineSegment step, double at, double aside, PreparedGeometry all) {
        Coordinate start = step.pointAlongOffset(at, Math.copySign(0.15, aside));
        Coordinate near = step.pointAlongOffset(at, 0.75 * aside);
        Coordinate far = step.pointAlongOffset(at, 1.25 * aside);
        return !all.intersects(new LineSegment(start, near).toGeometry(SHAPES))
                && all.intersects(new LineSegment(near, far).toGeometry(SHAPES));
    }
}
