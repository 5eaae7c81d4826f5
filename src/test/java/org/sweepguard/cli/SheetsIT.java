package org.sweepguard.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.geometry.Position2D;
import org.geotools.referencing.CRS;
import org.geotools.referencing.GeodeticCalculator;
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
import org.sweepguard.export.Parsed;
import org.sweepguard.io.GeoJson;

/** Each figure that a sheet prints is held against tracks.geojson, for every kind of plan. */
class SheetsIT {
    /** Midway between lanes this far apart, two exponential sensors 64 m wide give 80 %. */
    private static final double WIDEST = -64 * Math.log(1 - Math.sqrt(0.2));

    private static final String SHEETS = """
            ($('#field-declination').value = '12W', dispatchEvent(new Event('beforeprint')),
            JSON.stringify([...document.querySelectorAll('#sheets article')].map(sheet => {
              const rows = kind => [...sheet.querySelectorAll(`.${kind} > tr`)].map(row => [...row.cells].map(cell => cell.textContent).join('|'));
              const figures = [...sheet.querySelectorAll('dt')].map(term => [term.textContent.split(',')[0], term.nextSibling.textContent]);
              return {...Object.fromEntries(figures), lanes: rows('lanes'), stages: rows('stages')};
            })))""";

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
            hill    | 4 | --team 4 --edge open --base 699850,5262180 --zones sample-data/hill/zones.geojson --zone-table wood:0.5:0.6,scrub:0.35:0.5
            hill    | 1 | --team 4 --edge open --elevation sample-data/hill/heights.tif
            hill    | 1 | --team 3 --edge open --likelihood sample-data/hill/segments.geojson --time-limit 2h --probability 0.8
            village | 0 | --team 3 --walked sample-data/village/generated-logs.gpx
            """)
    void theFiguresAreThoseOfTheTracks(String sample, int figures, String options) throws Exception {
        String ground = "--area sample-data/%1$s/area.geojson --obstacles sample-data/%1$s/obstacles.geojson";
        Run.of("plan", ground.formatted(sample), "--sweep-width 64 --output-crs EPSG:32632", options, "--out", out)
                .succeeded();
        browser.open(out.resolve("map.html"), 1280, 800);
        String sheets = browser.evaluate(SHEETS);
        List<String> printed = Parsed.json(sheets, "/*/Usual spacing");

        List<List<SimpleFeature>> legs = legsByCrew();
        for (int i = 0; i < legs.size(); i++) {
            int sheet = i;
            Function<String, List<String>> texts = name -> Parsed.json(sheets, "/" + sheet + "/" + name);
            checkTotals(texts, legs.get(i));
            checkStages(texts.apply("stages/*"), legs.get(i));
            checkBearing(texts.apply("Bearing of lanes").get(0), searched(legs.get(i)));
            List<SimpleFeature> first = byRobot(legs.get(i)).iterator().next();
            checkLanes(texts.apply("lanes/*"), SHAPES.buildGeometry(searched(first)));
        }
        assertThat(Parsed.json(sheets, "/*/lanes/*")).isNotEmpty();
        List<List<Geometry>> crews = legs.stream().map(SheetsIT::searched).toList();
        PreparedGeometry all = PreparedGeometryFactory.prepare(
                SHAPES.buildGeometry(crews.stream().flatMap(List::stream).toList()));

        assertThat(printed).hasSameSizeAs(crews);
        assertThat(printed.stream().filter(text -> text.contains(" m"))).hasSizeGreaterThanOrEqualTo(figures);
        for (int i = 0; i < crews.size(); i++) {
            for (String line :
                    printed.get(i).lines().filter(text -> text.endsWith(" m")).toList()) {
                double spacing = Double.parseDouble(line.replaceAll("[^\\d.]", ""));
                List<Geometry> way = line.contains(":") ? inKind(line.split(":", -1)[0], crews.get(i)) : crews.get(i);
                assertThat(shareKeeping(spacing, way, all))
                        .as("of the way of crew %d, at %s", i + 1, line)
                        .isGreaterThan(0.45);
                // A plan for the rest may space its lanes more widely, since tracks compound.
                double factor = options.contains("--walked")
                        ? 3
                        : line.startsWith("wood") ? 0.5 : line.startsWith("scrub") ? 0.35 : 1;
                assertThat(spacing).as(line).isLessThan(factor * WIDEST + 0.5);
            }
        }
    }

    /** The parts of some legs in one kind of the hill's ground, where the later zone counts. */
    private static List<Geometry> inKind(String kind, List<Geometry> legs) throws Exception {
        Geometry all = SHAPES.buildGeometry(legs);
        Geometry ground = kind.equals("open") ? all.getEnvelope() : SHAPES.createPolygon();
        for (SimpleFeature zone : features(Path.of("sample-data/hill/zones.geojson"))) {
            Geometry shape = (Geometry) zone.getDefaultGeometry();
            ground = zone.getAttribute("kind").equals(kind) ? ground.union(shape) : ground.difference(shape);
        }
        Geometry parts = all.intersection(ground);
        return IntStream.range(0, parts.getNumGeometries())
                .mapToObj(parts::getGeometryN)
                .toList();
    }

    private static List<SimpleFeature> features(Path file) throws Exception {
        return Files.exists(file)
                ? DataUtilities.list(GeoJson.read(Files.readAllBytes(file), "layer", warning -> {}))
                : List.of();
    }

    private List<List<SimpleFeature>> legsByCrew() throws Exception {
        return List.copyOf(features(out.resolve("tracks.geojson")).stream()
                .collect(Collectors.groupingBy(
                        leg -> number(leg, leg.getAttribute("crew") == null ? "robot" : "crew"),
                        TreeMap::new,
                        Collectors.toList()))
                .values());
    }

    private static Collection<List<SimpleFeature>> byRobot(List<SimpleFeature> legs) {
        return legs.stream()
                .collect(Collectors.groupingBy(leg -> number(leg, "robot"), TreeMap::new, Collectors.toList()))
                .values();
    }

    private static double number(SimpleFeature feature, String attribute) {
        return Double.parseDouble(feature.getAttribute(attribute).toString());
    }

    private static List<Geometry> searched(List<SimpleFeature> legs) {
        return legs.stream()
                .filter(leg -> leg.getAttribute("kind").equals("sweep"))
                .map(leg -> (Geometry) leg.getDefaultGeometry())
                .toList();
    }

    private static double lengthOf(Stream<SimpleFeature> legs) {
        return legs.mapToDouble(leg -> number(leg, "length_m")).sum();
    }

    /** A length or an area, which must be the value to the last digit printed. */
    private static void checkAmount(String text, double value) {
        var digits = new BigDecimal(text.replaceAll("[^\\d.]", ""));
        double unit = text.endsWith("km²") ? 1e6 : text.endsWith("km") ? 1e3 : 1;
        assertThat(digits.doubleValue() * unit)
                .as(text)
                .isCloseTo(value, within(0.51 * unit * digits.ulp().doubleValue()));
    }

    private static double seconds(String clock) {
        return Stream.of(clock.split(":", -1))
                .mapToDouble(Double::parseDouble)
                .reduce(0, (sum, part) -> 60 * sum + part);
    }

    private static Coordinate place(String utm) {
        String[] words = utm.split(" ", -1);
        return new Coordinate(Double.parseDouble(words[words.length - 2]), Double.parseDouble(words[words.length - 1]));
    }

    private void checkTotals(Function<String, List<String>> texts, List<SimpleFeature> legs) throws Exception {
        checkAmount(
                texts.apply("Distance").get(0),
                byRobot(legs).stream()
                        .mapToDouble(own -> lengthOf(own.stream()))
                        .max()
                        .orElseThrow());
        assertThat(seconds(texts.apply("Starts").get(0)))
                .isCloseTo(
                        legs.stream()
                                .mapToDouble(leg -> number(leg, "start_s"))
                                .min()
                                .orElseThrow(),
                        within(0.51));
        assertThat(seconds(texts.apply("Finishes").get(0)))
                .isCloseTo(
                        legs.stream()
                                .mapToDouble(leg -> number(leg, "end_s"))
                                .max()
                                .orElseThrow(),
                        within(0.51));
        double climb = legs.stream()
                .filter(leg -> leg.getAttribute("climb_m") != null)
                .mapToDouble(leg -> number(leg, "climb_m"))
                .sum();
        assertThat(texts.apply("Climb")).hasSize(climb > 0 ? 1 : 0).allSatisfy(text -> checkAmount(text, climb));
        for (SimpleFeature ground : features(out.resolve("assignments.geojson"))) {
            if (number(ground, "crew") == number(legs.get(0), "crew")) {
                checkAmount(texts.apply("Ground").get(0), number(ground, "area_m2"));
                if (ground.getAttribute("priority") != null) {
                    assertThat(texts.apply("Priority").get(0)).startsWith((int) number(ground, "priority") + " of ");
                    assertThat(texts.apply("Subject here .POA."))
                            .containsExactly((int) (100 * number(ground, "poa")) + " %");
                }
            }
        }
    }

    /** A row is the robot's code, its start in degrees and in UTM, the distance, and the two times. */
    private static void checkStages(List<String> rows, List<SimpleFeature> legs) {
        assertThat(rows).hasSizeGreaterThanOrEqualTo(byRobot(legs).size());
        for (String row : rows) {
            String[] cells = row.split("\\|", -1);
            List<SimpleFeature> stage = legs.stream()
                    .filter(leg -> cells[0].contains("R" + (int) number(leg, "robot") + " "))
                    .filter(leg -> !leg.getAttribute("kind").equals("transfer"))
                    .filter(leg -> number(leg, "start_s") > seconds(cells[4]) - 0.51
                            && number(leg, "end_s") < seconds(cells[5]) + 0.51)
                    .toList();
            assertThat(((Geometry) stage.get(0).getDefaultGeometry())
                            .getCoordinate()
                            .distance(place(cells[2])))
                    .isLessThan(0.75);
            checkAmount(cells[3], lengthOf(stage.stream()));
        }
    }

    private static GeodeticCalculator from(Coordinate start) throws Exception {
        var calculator = new GeodeticCalculator(CRS.decode("EPSG:32632"));
        calculator.setStartingPosition(new Position2D(start.x, start.y));
        return calculator;
    }

    /** Under a declination of 12 degrees west. */
    private static int trueBearing(String ofTrue, String ofMagnetic) {
        int degrees = Integer.parseInt(ofTrue.substring(0, 3));
        assertThat(Integer.parseInt(ofMagnetic.substring(0, 3))).isEqualTo((degrees + 12) % 360);
        return degrees;
    }

    private static void checkBearing(String text, List<Geometry> legs) throws Exception {
        if (text.equals("varies")) {
            return;
        }
        int bearing = trueBearing(text, text.substring(text.indexOf('\n') + 1));
        double along = 0;
        for (Geometry leg : legs) {
            Coordinate[] way = leg.getCoordinates();
            for (int i = 1; i < way.length; i++) {
                GeodeticCalculator step = from(way[i - 1]);
                step.setDestinationPosition(new Position2D(way[i].x, way[i].y));
                along += Math.abs(Math.IEEEremainder(step.getAzimuth() - bearing, 180)) < 6
                        ? step.getOrthodromicDistance()
                        : 0;
            }
        }
        assertThat(along)
                .as(text)
                .isGreaterThan(legs.stream().mapToDouble(Geometry::getLength).sum() / 3);
    }

    /** Whoever walks a listed lane stays by the track: within 3 m, and what rounding to metres and degrees adds. */
    private static void checkLanes(List<String> rows, Geometry track) throws Exception {
        for (String row : rows) {
            String[] cells = row.split("\\|", -1);
            int bearing = trueBearing(cells[2], cells[3]);
            double length = Double.parseDouble(cells[4].replaceAll("\\D", ""));
            GeodeticCalculator walk = from(place(cells[1]));
            for (int tenth = 0; tenth <= 10; tenth++) {
                double metres = length * tenth / 10;
                walk.setDirection(Math.IEEEremainder(bearing, 360), metres);
                double[] at = walk.getDestinationPosition().getCoordinate();
                assertThat(track.distance(SHAPES.createPoint(new Coordinate(at[0], at[1]))))
                        .as(row)
                        .isLessThan((tenth % 10 == 0 ? 1.3 : 4.3) + metres * Math.toRadians(0.5));
            }
        }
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
