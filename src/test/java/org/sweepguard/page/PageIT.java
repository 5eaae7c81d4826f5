package org.sweepguard.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.geotools.feature.NameImpl;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sweepguard.cli.Run;
import org.sweepguard.page.Page.Keys;
import org.sweepguard.wps.SweepProcessFactory;

/** The whole job, by mouse, by keyboard and by finger. */
class PageIT extends BrowserTestBase {
    private static final String HOUSES = """
            <kml xmlns="http://www.opengis.net/kml/2.2"><Document>
            <Placemark><name>Barn</name><Polygon><outerBoundaryIs><LinearRing><coordinates>
            10.618,48.9305 10.6186,48.9305 10.6186,48.9308 10.618,48.9308 10.618,48.9305
            </coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>
            <Placemark><name>Pond</name><Polygon><outerBoundaryIs><LinearRing><coordinates>
            10.621,48.9288 10.622,48.9286 10.6225,48.9292 10.6212,48.9295 10.621,48.9288
            </coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></Document></kml>""";

    private static Served served;

    @BeforeAll
    static void serve() throws Exception {
        served = new Served("--jobs=1");
    }

    @AfterAll
    static void stop() {
        if (served != null) {
            served.close();
        }
    }

    @Test
    void fromTheEmptyPageToASecondPlanTheFiguresAreTheCommandLines() throws Exception {
        Page page = open(served.address());
        page.checkAccessible();
        // A first plan: the drawing and three more actions.
        page.goTo(Page.VILLAGE);
        page.drawArea();
        browser.click("#who-day");
        page.enter("team", "4");
        assertThat(page.headline()).contains("4 searchers, ", "At least 80 %");

        Path houses = write("houses.kml", HOUSES);
        page.drop("obstacles", houses);
        page.awaitText("#obstacles ul", "houses.kml 2 shapes");
        page.headline();
        Path area = page.drawnArea();
        assertThat(Double.parseDouble(Files.readString(area).split("[( ]+", -1)[1]))
                .as("190 pixels at zoom 16")
                .isCloseTo(10.62 - 190 * 360.0 / (1 << 24), within(3e-5));
        List<Object> ground = List.of(
                "--area",
                area,
                "--obstacles",
                houses,
                "--edge open --unreachable skip --sweep-width 64 --speed 2.5km/h");
        Path first = command("plan", ground, "--team 4 --resource searchers --format gpx");
        page.checkFigures(first, "robots", "obstacles", "freeAreaM2", "durationS", "trackLengthM", "meanProbability");
        assertThat(page.download("[data-format=gpx]", "plan.gpx"))
                .content()
                .isEqualToIgnoringNewLines(Files.readString(first.resolve("plan.gpx")));
        page.checkAccessible();

        page.drop("walked", Page.LOGS);
        assertThat(page.awaitText("#status", "so far")).contains("gaps has less than 80 %");
        assertThat(browser.text("#warnings")).as("the logs keep their times").contains("faster than searching");
        page.checkFigures(command("assess", ground, "--walked", Page.LOGS), "gaps", "gapAreaM2", "meanProbability");
        page.checkAccessible();
        page.screenshot("gaps");

        browser.click("#show-rest");
        assertThat(page.headline()).contains("The rest: 4 searchers");
        Path second = command("plan", ground, "--team 4 --walked", Page.LOGS);
        page.checkFigures(second, "robots", "durationS", "trackLengthM", "meanProbability");
        assertThat(Run.summary(second).get("trackLengthM"))
                .isNotEqualTo(Run.summary(first).get("trackLengthM"));
        page.checkQuiet(served.address(), "blob:" + served.address());
    }

    @Test
    void theSampleIsPlayedComparedPrintedAndHandedOut() throws Exception {
        Page page = openSample(served.address());
        browser.click("#curve summary");
        page.awaitText("#curve-rows", "12");
        page.checkAccessible();
        page.screenshot("desktop");
        String offered = browser.evaluate("$('#curve-rows :nth-child(6)').lastChild.textContent");
        browser.click("#curve-rows > :nth-child(6)");
        assertThat(page.headline()).startsWith("6 searchers, " + offered);
        assertThat(page.value("team")).isEqualTo("6");

        browser.click("#rate option[value='10000']");
        browser.click("#play");
        browser.await("$('#time').value > 0 && $('#play').textContent === 'Play'");
        assertThat(browser.text("#busy")).isEqualTo("0 searching");
        assertThat(browser.print(Path.of("target/screenshots/page-sheets.pdf")))
                .as("a sheet has one or two pages")
                .isBetween(1L + 6, 1L + 2 * 6);

        assertThat(page.download("[data-format=kml]", "plan.kml")).content().contains("<kml", "Searcher 6");
        assertThat(page.download("[data-format=caltopo]", "plan.caltopo.json"))
                .content()
                .contains("Assignment");
        assertThat(namesIn(page.download("[data-format^='gpx,']", "plan.zip")))
                .contains("gpx/robot-6.gpx", "robots.kml", "plan.gpkg", "map.html", "tracks.geojson");
        browser.click("#missions summary");
        browser.click("[data-format=qgc]");
        page.awaitText("#problem-altitude", "Enter the metres");
        page.enter("altitude", "40");
        page.enter("camera", "film");
        browser.click("[data-format=qgc]");
        page.awaitText("#problem-camera", "video, or a distance");
        page.enter("camera", "video");
        page.enter("fieldOfView", "90");
        browser.click("#field-autopilot [value=ardupilot]");
        browser.click("[data-format=qgc]");
        browser.await("$('#pilot').open");
        assertThat(browser.text("#pilot"))
                .contains("Missions: 6", "Every mission is level")
                .doesNotContain("--");
        assertThat(folder.resolve("plan-qgc.zip"))
                .as("before the pilot has read that")
                .doesNotExist();
        page.checkAccessible();
        page.screenshot("missions");
        assertThat(namesIn(page.download("#pilot [value=yes]", "plan-qgc.zip"))).contains("missions/robot-6.plan");
        browser.click("[data-format=dji]");
        browser.await("$('#pilot').open");
        assertThat(namesIn(page.download("#pilot [value=yes]", "plan-dji.zip"))).contains("missions/robot-6.kmz");
        assertThat(page.awaitText("#told", "not been flown")).contains("the camera sees 80 m across");
        page.checkQuiet(served.address(), "blob:" + served.address());
    }

    private static List<String> namesIn(Path zip) throws IOException {
        try (ZipFile file = new ZipFile(zip.toFile())) {
            return file.stream().map(ZipEntry::getName).toList();
        }
    }

    @Test
    void everyOtherParameterOfTheTableIsFoldedAwayAndReachesThePlan() throws Exception {
        Page page = openSample(served.address());
        Set<String> keys = new HashSet<>(new SweepProcessFactory()
                .getParameterInfo(new NameImpl("sweep", "View"))
                .keySet());
        keys.removeAll(Set.of(
                "area",
                "areaWkt",
                "obstacles",
                "fronts",
                "walked",
                "zones",
                "elevation",
                "likelihood",
                "likelihoodGrid",
                "inputCrs",
                "resource"));
        assertThat(browser.evaluate("[...document.querySelectorAll('.kept')].map(field => field.name)")
                        .split(",", -1))
                .containsAll(keys);
        assertThat(browser.text("#folded")).isEmpty();
        browser.click("#more-options summary");
        page.enter("heading", "45");
        page.headline();
        assertThat(page.figure("heading")).isEqualTo(45);
        page.enter("team", "");
        browser.click("#field-redeploy");
        assertThat(page.headline()).contains("searchers abreast");
        assertThat(page.figure("robots")).isEqualTo(page.figure("robotsWithRedeploy"));
        assertThat(browser.text("#more-options summary")).contains("2 set");
        page.checkAccessible();
    }

    @Test
    void anErrorStandsBesideItsFieldAndAtItsPlace() throws Exception {
        Page page = openSample(served.address());
        page.enter("sweepWidth", "wide");
        assertThat(page.headline()).contains("No plan", "Sweep width: it must be a number");
        assertThat(browser.text("#problem-sweepWidth"))
                .startsWith("It must be a number")
                .endsWith("not wide.");
        assertThat(browser.text("#results")).as("the old plan is gone").isEmpty();
        page.enter("sweepWidth", "64");
        page.enter("team", "");
        browser.click("#pick-base");
        page.clickMap(0, 150);
        assertThat(page.value("base")).matches("48.92\\d{4}N 10.6\\d{5}E");
        page.headline();
        assertThat(browser.text("#problem-base"))
                .contains("\u201cTime limit\u201d")
                .doesNotContain("timeLimit");
        page.enter("team", "3");
        page.enter("endurance", "5min");
        page.headline();
        assertThat(browser.text("#problem-sweepWidth") + browser.text("#problem-base"))
                .isEmpty();
        assertThat(browser.text("#problem-endurance")).contains("too far");
        assertThat(browser.text(".flag")).contains("too far");
        page.checkAccessible();
        page.screenshot("error");
        page.checkQuiet(served.address());
    }

    @Test
    void droneAndBoatWidthsAreNotMadeUp() throws Exception {
        Page page = openSample(served.address());
        for (String[] searcher :
                new String[][] {{"night", "22"}, {"infrared", "68"}, {"dogs", "95"}, {"drones", ""}, {"boats", ""}}) {
            browser.click("#who-" + searcher[0]);
            assertThat(page.value("sweepWidth")).isEqualTo(searcher[1]);
            assertThat(browser.text("#source"))
                    .contains(searcher[1].isEmpty() ? "enter" : searcher[1] + " m was measured");
        }
        assertThat(page.headline()).contains("Enter the sweep width.");
    }

    /** The server has one worker, so the second plan can come only if the first, which takes minutes, is stopped. */
    @Test
    void aChangeStopsTheWorkThatItOutdates() throws Exception {
        Page page = openSample(served.address());
        page.enter("sweepWidth", "0.5");
        page.enter("timeLimit", "300h");
        browser.await("$('#progress').value > 0");
        assertThat(browser.evaluate("$('[data-format=gpx]').disabled")).isEqualTo("true");
        browser.requests();
        page.enter("timeLimit", "");
        browser.click("#who-dogs");
        assertThat(page.headline()).contains("3 dog teams");
        assertThat(browser.requests()).anyMatch(address -> address.contains("request=Dismiss"));
    }

    @ParameterizedTest
    @CsvSource({"'48.93, 10.62', false", "32U PV 18660 20940, false", "32U PV 18660 20940, true"})
    void anAreaIsDrawnAtTheTypedPositionWithoutGo(String position, boolean reloaded) throws Exception {
        Page page = open(served.address());
        page.goTo("48.1, 12");
        page.awaitText("#where", "48.100");
        page.enter("position", position);
        assertThat(browser.evaluate("$('.pin-position')"))
                .as("the mark of the last position")
                .isEqualTo("null");
        if (reloaded) {
            page.reload();
        }
        page.drawArea();
        assertThat(
                        browser.evaluate(
                                "JSON.parse(localStorage['sweepguard-search']).drawn[0].points.map(p => p.map(d => d.toFixed(1)))[0]"))
                .isEqualTo("10.6,48.9");
        page.screenshot("position");
        page.reload();
        long[] pin = page.middleOf(".pin-position");
        long[] middle = page.onMap(0, 0);
        assertThat(Math.hypot((double) pin[0] - middle[0], (double) pin[1] - middle[1]))
                .isLessThan(2);
    }

    @Test
    void nothingIsDrawnWhileThePositionCannotBeFound() throws Exception {
        Page page = open(served.address());
        page.enter("position", "by the church" + Keys.TAB);
        page.awaitText("#problem-position", "latitude and longitude");
        browser.click("#area [data-draw]");
        browser.await("document.activeElement.id === 'field-position'");
        assertThat(browser.text("#problem-position")).contains("latitude and longitude");
        assertThat(browser.text("#tool")).isEmpty();
        page.enter("position", "");
        page.drawArea();
    }

    @Test
    void aDownloadThatAChangeStoppedIsToldOfUntilTheNewPlanIsThere() throws Exception {
        Page page = openSample(served.address());
        // In one turn of the event loop, so that the download cannot end first.
        assertThat(browser.evaluate("($('[data-format=gpx]').click(), $('#field-team').value = 2,"
                        + " $('#field-team').dispatchEvent(new Event('input')), $('#problem-download').textContent)"))
                .contains("nothing was downloaded");
        page.awaitText("#fleet", "2 searchers");
        assertThat(browser.text("#downloads")).contains("download it now").doesNotContain("nothing was downloaded");
        assertThat(folder.resolve("plan.gpx")).doesNotExist();
        assertThat(page.download("[data-format=gpx]", "plan.gpx")).content().contains("Searchers: 2.");
        assertThat(browser.text("#told")).isEmpty();
    }

    @Test
    void namesFromFilesStayText() throws Exception {
        Page page = openSample(served.address());
        String markup = "<img id=markup src=x>";
        String folder =
                "<Folder><name>%s</name><Placemark><Point><coordinates>10.62,48.93</coordinates></Point></Placemark></Folder>";
        page.drop(
                "obstacles",
                write(
                        markup + ".kml",
                        "<kml>" + folder.formatted(markup.replace("<", "&lt;")) + folder.formatted("b") + "</kml>"));
        browser.await("$('#options').open");
        assertThat(browser.text("#options")).contains(markup + ".kml", "several layers", markup + "\nb");
        page.checkAccessible();
        browser.click("#options-names input");
        browser.click("#options button[value=yes]");
        assertThat(page.awaitText("#obstacles ul", "1 shape")).contains(markup);
        page.headline();
        assertThat(browser.evaluate("$('#markup')")).isEqualTo("null");
        page.checkQuiet(served.address());
    }

    @Test
    void aFileThatCannotBeReadIsNamedAndHoldsUpNoOther() throws Exception {
        Page page = openSample(served.address());
        page.drop("obstacles", write("notes.txt", "Bring torches."), write("houses.kml", HOUSES));
        assertThat(page.awaitText("#problem-obstacles-file", "notes.txt")).doesNotContain("houses");
        page.headline();
        assertThat(page.figure("obstacles")).isEqualTo(43 + 2);
        browser.click("#undo");
        page.headline();
        assertThat(page.figure("obstacles")).isEqualTo(43);
    }

    @Test
    void aFileWithoutItsCrsAsksForOne() throws Exception {
        Page page = open(served.address());
        browser.choose(
                "#area input[type=file]",
                write(
                        "field.wkt",
                        "POLYGON((500000 5200000,500600 5200000,500600 5200400,500000 5200400,500000 5200000))"));
        browser.await("$('#options').open");
        browser.type("#option-inputCrs", "EPSG:32632" + Keys.ENTER);
        page.awaitText("#area ul", "field.wkt");
        browser.click("#who-day");
        page.headline();
        assertThat(page.figure("freeAreaM2")).as("it is planned in its own CRS").isEqualTo(600.0 * 400);
        assertThat(browser.text("#where")).startsWith("46.95").contains(" 9.00");
    }

    @Test
    void theKeyboardAloneDrawsChangesAndPlans() throws Exception {
        Page page = open(served.address());
        tabTo("#field-position");
        browser.press("32U PV 18660 20940" + Keys.ENTER);
        page.awaitText("#where", "48.930");
        tabTo("#area [data-draw]");
        browser.press(Keys.ENTER + Keys.ENTER);
        for (String arrow : List.of(Keys.RIGHT, Keys.DOWN, Keys.LEFT)) {
            browser.evaluate("(window.moved = false, chart.map.once('moveend', () => moved = true), 0)");
            browser.press(arrow);
            browser.await("moved");
            browser.press(Keys.ENTER);
        }
        page.checkAccessible();
        browser.press(Keys.ENTER);
        tabTo("#who-day");
        browser.press(" ");
        tabTo("#field-team");
        browser.press("2");
        assertThat(page.headline()).contains("2 searchers");
        // An arrow moves the map by 80 pixels, of 1.57 m here.
        double square = page.figure("freeAreaM2");
        assertThat(square).isCloseTo(80 * 80 * 1.57 * 1.57, within(200.0));
        tabTo(".leaflet-vertex-icon");
        browser.press(Keys.UP);
        page.headline();
        assertThat(page.figure("freeAreaM2")).as("a corner moves by 8").isCloseTo(square * 1.05, within(200.0));
        browser.press(Keys.DELETE);
        page.headline();
        assertThat(page.figure("freeAreaM2")).isCloseTo(square / 2, within(200.0));
        page.checkQuiet(served.address());
    }

    private static void tabTo(String selector) throws Exception {
        for (int tabs = 0;
                !Boolean.parseBoolean(browser.evaluate("document.activeElement.matches('" + selector + "')"));
                tabs++) {
            assertThat(tabs).as("tabs to " + selector).isLessThan(80);
            browser.press(Keys.TAB);
        }
    }

    @Test
    void aDraggedCornerChangesThePlanUntilItIsUndone() throws Exception {
        Page page = open(served.address());
        page.goTo(Page.VILLAGE);
        page.drawArea();
        browser.click("#who-day");
        page.headline();
        double drawn = page.figure("freeAreaM2");
        long[] corner = page.onMap(-190, -140);
        browser.drag(corner[0], corner[1], corner[0] - 60, corner[1] - 60);
        page.headline();
        assertThat(page.figure("freeAreaM2")).isGreaterThan(1.1 * drawn);
        browser.click("#undo");
        page.headline();
        assertThat(page.figure("freeAreaM2")).isEqualTo(drawn);
    }

    @Test
    void aPlanAcrossTheAntimeridianLiesWhereItsAreaWasDrawn() throws Exception {
        Page page = open(served.address());
        page.goTo("16.8S 179.99999E");
        page.drawArea();
        browser.click("#who-day");
        page.enter("team", "1");
        page.headline();
        page.clickMap(100, 0);
        assertThat(browser.text("#card")).contains("Searcher 1");
    }

    @Test
    void fingersDrawAndPlanOnATablet() throws Exception {
        browser.useTouch(true);
        try {
            Page page = new Page(browser, served.address(), 820, 1180, folder);
            page.goTo(Page.VILLAGE);
            tap(page.middleOf("#area [data-draw]"));
            for (int[] corner : new int[][] {{-200, -120}, {200, -120}, {220, 150}, {-180, 160}}) {
                tap(page.onMap(corner[0], corner[1]));
            }
            assertThat(browser.text("#tool-size"))
                    .as("110,100 pixels of 1.57 m square")
                    .isEqualTo("27.1 ha");
            tap(page.middleOf("#finish"));
            page.awaitText("#area ul", "4 corners");
            // Both at once, since a slow machine would take too long between two taps.
            browser.evaluate("[1, 2].forEach(() => document.querySelector('.leaflet-vertex-icon').click())");
            page.awaitText("#area ul", "3 corners");
            tap(page.middleOf("#undo"));
            page.awaitText("#area ul", "4 corners");
            tap(page.middleOf("#who-dogs"));
            page.enter("team", "2");
            tap(page.middleOf("#pick-center"));
            tap(page.onMap(40, 20));
            browser.await("$('#field-center').value");
            assertThat(page.headline()).contains("2 dog teams");
            assertThat(page.value("sweep")).isEmpty();
            assertThat(page.headline()).contains("chance of a find");
            for (int[] size : new int[][] {{820, 1180}, {1180, 820}, {390, 800}}) {
                browser.resize(size[0], size[1]);
                assertThat(browser.evaluate("[document.body.scrollWidth, document.body.scrollHeight]"))
                        .isEqualTo(size[0] + "," + size[1]);
                assertThat(Integer.parseInt(browser.evaluate("$('#map').offsetHeight")))
                        .isGreaterThan(size[1] / 4);
                page.checkAccessible();
                page.screenshot(size[0] + "x" + size[1]);
            }
            page.checkQuiet(served.address());
        } finally {
            browser.useTouch(false);
        }
    }

    private static void tap(long[] at) throws Exception {
        browser.tap(at[0], at[1]);
    }
}
