package org.sweepguard.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.Writer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.imageio.ImageIO;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sweepguard.Browser;
import org.sweepguard.Tools;
import org.sweepguard.export.PlanLayers;
import org.sweepguard.export.SmallPlan;
import org.sweepguard.gis.Layers;
import org.sweepguard.wps.SweepProcessFactory;

/** Uses the page as a person does. The screenshots are left in target/screenshots. */
class MapPageIT {
    private static final PlanLayers PLAN = SmallPlan.at(9, 48).twoRobots().starting(null);
    private static final PlanLayers TEAM = SmallPlan.at(9, 48).team().starting(null);
    private static Browser browser;

    @TempDir
    Path folder;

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

    @AfterEach
    void nothingWentWrongOrWasAskedOfTheNetwork() throws Exception {
        assertThat(browser.log()).isEmpty();
    }

    @Test
    void showsTheFiguresAndKeepsWarningsAsText() throws Exception {
        open(PLAN, 1280, 800);
        assertThat(browser.text("header")).contains("2 robots", "At least 89.99 %");
        assertThat(browser.text("#panel")).contains("95 %", "4,500 m²", "0:06:40", "255 m", "this sweep takes 3");
        assertThat(browser.text("#warnings li")).isEqualTo(SmallPlan.WARNING);
        assertThat(browser.evaluate("document.querySelector('#markup')")).isEqualTo("null");
        assertThat(browser.text(".leaflet-control-scale")).contains(" m");
        assertThat(browser.evaluate("performance.getEntriesByType('resource').length"))
                .isEqualTo("0");
    }

    /** The tile is in its own address, whose fragment passes it off as OpenStreetMap's: nothing is fetched. */
    @Test
    void openStreetMapsTilesComeWithALinkedCreditAndAWordOnBlocking() throws Exception {
        var tile = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB), "png", tile);
        String address = "data:image/png;base64," + Base64.getEncoder().encodeToString(tile.toByteArray());
        open(PLAN, 1280, 800);
        assertThat(browser.text("#base")).doesNotContain("Access blocked");
        browser.evaluate("$('#tiles').value = '" + address + "#openstreetmap'");
        browser.click("#show-base");
        assertThat(browser.text("#base")).contains("Access blocked");
        assertThat(browser.evaluate("$('.leaflet-control-attribution a').href"))
                .isEqualTo("https://www.openstreetmap.org/copyright");
        browser.screenshot(Path.of("target/screenshots/tiles.png"));
        browser.evaluate("($('#tiles').value = '" + address + "', $('#tiles').dispatchEvent(new Event('change')))");
        assertThat(browser.text("body")).doesNotContain("Access blocked", "OpenStreetMap");
    }

    @Test
    void anAssessmentShowsItsBandsAndAClickDescribesAGap() throws Exception {
        Map<String, Object> outputs = new SweepProcessFactory()
                .create(new NameImpl("sweep", "Assess"))
                .execute(
                        Map.of(
                                "area", Layers.layer("EPSG:4326", Layers.box(9, 48, 9.002, 48.001)),
                                "walked", Layers.layer("EPSG:4326", "LINESTRING(9.0002 48, 9.0002 48.001)"),
                                "sweepWidth", "40"),
                        null);
        Map<String, SimpleFeatureCollection> layers = new HashMap<>();
        for (String name : List.of("coverage", "gaps", "searched")) {
            layers.put(name, (SimpleFeatureCollection) outputs.get(name));
        }
        open(new PlanLayers(layers, (String) outputs.get("summary"), null), 1280, 800);
        assertThat(browser.text("header")).contains("Mean ", "in 2 gaps has less than 80 %");
        assertThat(browser.text("#layers")).contains("Tracks that count", "Gaps", "0 % to 20 %");
        clickAt(15, 5);
        assertThat(browser.text("#card")).contains("Gap", "m²");
    }

    @Test
    void theSliderMovesTheRobotsAndAClickDescribesOne() throws Exception {
        open(PLAN, 1280, 800);
        assertThat(browser.text("#readout")).contains("0:00:00 of 0:06:40", "1 searching");
        slideTo(80);
        assertThat(browser.text("#readout")).contains("0:01:20", "0 searching, 1 holding, 1 in transit");
        assertThat(colourAt(5, 0)).as("robot 1, holding").isEqualTo(0x0072b2);
        assertThat(colourAt(5.5, 5)).as("robot 2, halfway through its transit").isEqualTo(0xffffff);
        clickAt(5.5, 5);
        assertThat(browser.text("#card")).contains("Robot 2", "83 m", "0:00:20", "0:06:40", "2. Transit 31 m");
        browser.screenshot(Path.of("target/screenshots/desktop.png"));
        clickAt(2, 0);
        assertThat(browser.text("#card")).contains("Robot 1", "74 m", "0:03:20");
        clickAt(4.5, 1.5);
        assertThat(browser.text("#card")).contains("Not searched", "minGap", "320 m²");
        clickAt(5.1, 2.1);
        assertThat(browser.text("#card"))
                .as("a hole is not part of its polygon")
                .isEmpty();
    }

    @Test
    void robotsStayInPlaceThroughAZoom() throws Exception {
        open(PLAN, 1280, 800);
        browser.evaluate("(window.zoomed = false, scene.map.once('moveend', () => zoomed = true), 0)");
        browser.click(".leaflet-control-zoom-out");
        slideTo(80);
        browser.await("zoomed");
        assertThat(colourAt(5, 0)).isEqualTo(0x0072b2);
    }

    @Test
    void playRunsToTheEndAndStops() throws Exception {
        open(PLAN, 1280, 800);
        browser.click("#rate option[value='1000']");
        browser.click("#play");
        browser.await("$('#time').value > 0 && $('#play').textContent === 'Play'");
        assertThat(browser.text("#readout")).contains("0:06:40 of 0:06:40", "0 searching");
    }

    @Test
    void theBottleneckIsHighlightedUntilSwitchedOff() throws Exception {
        open(PLAN, 1280, 800);
        int ground = colourAt(2, 5);
        assertThat(colourAt(10, 2)).isNotEqualTo(ground);
        clickAt(10, 2);
        assertThat(browser.text("#card")).contains("Bottleneck cell 4", "89 m");
        browser.click("#close");
        browser.click("#show-bottleneck");
        assertThat(colourAt(10, 2)).isEqualTo(ground);
    }

    @Test
    void worksOnAPhone() throws Exception {
        open(SmallPlan.at(9, 48).twoRobots().starting(SmallPlan.START), 360, 640);
        assertThat(browser.evaluate("[document.body.scrollWidth, document.body.scrollHeight]"))
                .isEqualTo("360,640");
        assertThat(Integer.parseInt(browser.evaluate("$('#map').offsetHeight"))).isGreaterThan(400);
        assertThat(browser.text("#more")).isEqualTo("1 warning");
        assertThat(browser.text("#warnings")).isEmpty();
        browser.click("#more");
        assertThat(browser.text("#warnings li")).isEqualTo(SmallPlan.WARNING);
        browser.screenshot(Path.of("target/screenshots/phone-details.png"));
        browser.type("#number", "2");
        browser.click("#find button");
        assertThat(browser.text("#card")).as("in the viewer's time zone").contains("Robot 2", "1 Mar, 07:30:20");
        browser.screenshot(Path.of("target/screenshots/phone.png"));
    }

    @Test
    void fetchesTilesOnlyOnceSwitchedOn() throws Exception {
        List<String> requests = new CopyOnWriteArrayList<>();
        HttpServer tiles = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        tiles.createContext("/", exchange -> {
            try (exchange) {
                requests.add(exchange.getRequestURI().getPath());
                exchange.sendResponseHeaders(200, 0);
                ImageIO.write(
                        new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB), "png", exchange.getResponseBody());
            }
        });
        tiles.start();
        try {
            open(PLAN, 1280, 800);
            int ground = colourAt(2, 5);
            browser.click("#base summary");
            browser.type("#tiles", "http://127.0.0.1:" + tiles.getAddress().getPort() + "/{z}/{x}/{y}\t");
            assertThat(browser.evaluate("document.images.length")).isEqualTo("0");
            browser.click("#show-base");
            browser.await("document.images.length && [...document.images].every(tile => tile.style.opacity === '1')");
            assertThat(requests).as("the tile that holds 9 E, 48 N").contains("/19/275251/182250");
            assertThat(colourAt(2, 5)).as("tiles show through the area").isLessThan(ground);
        } finally {
            tiles.stop(0);
        }
    }

    @Test
    void staysWholeAtTheAntimeridianAndTrueNearAPole() throws Exception {
        String aspect = "(({left, right, top, bottom}) => (right - left) / (bottom - top))(scene.plan.layers.area[0])";
        open(SmallPlan.at(179.9995, 0).twoRobots().starting(null), 1280, 800);
        assertThat(Double.parseDouble(browser.evaluate(aspect))).isCloseTo(1.5, within(0.001));
        open(SmallPlan.at(40, 88).twoRobots().starting(null), 1280, 800);
        assertThat(Double.parseDouble(browser.evaluate(aspect)))
                .isCloseTo(1.5 * Math.cos(Math.toRadians(88)), within(0.001));
        assertThat(browser.text("#base")).isEmpty();
    }

    @Test
    void opensWithAnyOneLayerOrNone() throws Exception {
        for (String name : PLAN.layers().keySet()) {
            open(new PlanLayers(Map.of(name, PLAN.layers().get(name)), PLAN.summaryJson(), null), 1280, 800);
            assertThat(browser.text("#layers")).as(name).isNotEmpty();
            assertThat(browser.text("#player").isEmpty()).as(name).isEqualTo(!name.equals("tracks"));
        }
        open(new PlanLayers(Map.of("area", PLAN.layers().get("area")), PLAN.summaryJson(), null), 1280, 800);
        assertThat(colourAt(2, 5))
                .as("the area, drawn without waiting for a click")
                .isEqualTo(0xfffef9);
        open(new PlanLayers(Map.of(), "{\"robots\":1,\"probability\":0.8,\"durationS\":null}", null), 1280, 800);
        assertThat(browser.text("body"))
                .contains("1 robot\n", "no layer to draw")
                .doesNotContain("Duration", "NaN");
    }

    @Test
    void aTeamIsPlayedThroughItsSortiesFromItsBase() throws Exception {
        open(TEAM, 1280, 800);
        assertThat(browser.evaluate("[scene.plan.labels.length, scene.plan.base !== null]"))
                .isEqualTo("2,true");
        slideTo(175);
        assertThat(browser.text("#readout")).contains("2 searching, 1 holding");
        slideTo(580);
        assertThat(browser.text("#busy")).as("between sorties").isEqualTo("0 searching");
        assertThat(colourAt(0, 0)).as("robot 3, waiting at the base").isEqualTo(0xffffff);
        slideTo(826);
        assertThat(browser.text("#busy")).isEqualTo("1 searching");
        clickAt(11, 13);
        assertThat(browser.text("#card"))
                .contains("Robot 3", "Transfers\n2", "Sortie 1, 498 m", "Sortie 2, 425 m\nfrom 0:10:00")
                .doesNotContain("Search");
        browser.screenshot(Path.of("target/screenshots/team.png"));
        clickAt(4, 15);
        assertThat(browser.text("#card")).contains("Robot 3", "15,000 m²");
    }

    /** On the meridian of zone 32, 48 north is at northing 5,316,300. Two steps of the grid northward are 22.2 m. */
    @Test
    void printsTheMapAndASheetForEachCrewOrTheOneSelected() throws Exception {
        open(TEAM, 1280, 800);
        assertThat(browser.print(Path.of("target/screenshots/sheets.pdf"))).isEqualTo(1 + 2);
        String sheet = "(dispatchEvent(new Event('beforeprint')), $('#sheets article').textContent)";
        assertThat(browser.evaluate(sheet))
                .contains("Crew 1: Robot 1, Robot 2", "80\u00a0%", "48.00000 N, 9.00000 E", "32U 500000 5316300")
                .contains("090° and 270° true", "spacing22 m", "longest454 m", "Finishes0:09:13", "20 m1:1,250")
                .contains("W1\u00a0until\u00a00:03:15");
        assertThat(eastOfBase(500000)).as("the zone's meridian").isCloseTo(0, within(0.2));
        assertThat(eastOfBase(500050))
                .as("50 m are 40 mm at that scale, and the map's 700 pixels are 185 mm")
                .isCloseTo(40 * 700 / 185.0, within(0.5));
        clickAt(4, 15);
        assertThat(browser.evaluate(sheet))
                .contains("Robot 3Incident", "R3 start 3 (sortie 2 part 2)", "15 m0:13:390:13:54");
        assertThat(browser.print(folder.resolve("one.pdf"))).isEqualTo(1 + 1);
    }

    /** The pixels from the base to a line of the first sheet's grid. */
    private static double eastOfBase(int easting) throws Exception {
        String line = "parseFloat($('[data-metres=\"" + easting + "\"]').getAttribute('d').slice(1))";
        return Double.parseDouble(browser.evaluate(line + " - $('circle.start').getAttribute('cx')"));
    }

    private void open(PlanLayers plan, int width, int height) throws Exception {
        Path page = Files.createTempFile(folder, "map", ".html");
        try (Writer out = Files.newBufferedWriter(page)) {
            MapPage.write(plan, out);
        }
        browser.open(page, width, height);
    }

    private static void slideTo(int seconds) throws Exception {
        browser.evaluate("($('#time').value = " + seconds + ", $('#time').dispatchEvent(new Event('input')))");
    }

    /** Where Leaflet, not our own drawing code, puts a point of the plan's grid in the window. */
    private static int[] pixel(double x, double y) throws Exception {
        String point = "scene.map.latLngToContainerPoint([" + (48 + y / 1e4) + "," + (9 + x / 1e4) + "])";
        return new int[] {
            Integer.parseInt(browser.evaluate("Math.round(" + point + ".x + $('main').offsetLeft)")),
            Integer.parseInt(browser.evaluate("Math.round(" + point + ".y + $('main').offsetTop)"))
        };
    }

    private static void clickAt(double x, double y) throws Exception {
        int[] pixel = pixel(x, y);
        browser.clickAt(pixel[0], pixel[1]);
    }

    private int colourAt(double x, double y) throws Exception {
        Path picture = folder.resolve("screen.png");
        browser.screenshot(picture);
        int[] pixel = pixel(x, y);
        return ImageIO.read(picture.toFile()).getRGB(pixel[0], pixel[1]) & 0xffffff;
    }
}
