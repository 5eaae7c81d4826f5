package org.sweepguard.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.sweepguard.export.Parsed;
import org.sweepguard.page.Page.Keys;

/** A search as it is really run: with no network, in people's words and numbers, and from a phone. */
class CallOutIT extends BrowserTestBase {
    private static Served served;

    @BeforeAll
    static void serve() throws Exception {
        served = new Served();
    }

    @AfterAll
    static void stop() {
        if (served != null) {
            served.close();
        }
    }

    @Test
    void fromAMapAndHeightsToTheSecondShiftTheFiguresAreTheCommandLines() throws Exception {
        Page page = open(served.address());
        Path map = write("valley.osm", Hamlet.xml());
        page.drop("scenery", map);
        page.awaitText("#obstacles ul", "valley.osm 16 shapes");
        Path heights = Files.write(folder.resolve("N48E010.hgt"), Hamlet.heights());
        page.drop("elevation", heights);
        page.awaitText("#elevation ul", "N48E010.hgt");
        assertThat(browser.text("#factors tbody")).isEqualTo("scrub\nwood");
        browser.type("[aria-label='Sweep width factor: wood']", "0,5");
        browser.type("[aria-label='Speed factor: scrub']", "0.7");
        page.goTo("kaferau");
        page.awaitText("#where", "48.93000N 10.62000E");
        page.enter("center", "Old Hut" + Keys.TAB);
        assertThat(page.value("center")).isEqualTo("48.930800N 10.621000E");
        page.enter("radius", "0,3km");
        browser.click("#who-day");
        page.enter("speed", "1");
        page.enter("team", "4");
        page.enter("crew", "2");
        page.enter("names", "Alpha (Ann, Bo), Bravo");
        page.enter("timeLimit", "4");
        browser.click("#circle");
        assertThat(page.headline()).contains("4 searchers");
        page.checkAccessible();
        page.screenshot("call-out");

        List<Object> ground = List.of(
                "--area",
                page.drawnArea(),
                "--obstacles",
                map,
                "--zones",
                map,
                "--elevation",
                heights,
                "--edge open --unreachable skip --zone-table wood:0.5:1,scrub:1:0.7",
                "--sweep-width 64 --speed 1km/h");
        List<Object> rings =
                List.of("--center", page.value("center"), "--distances 0.25:600,0.5:1800,0.75:3200,0.95:9900");
        List<Object> team = List.of(
                "--team 4 --crew 2 --time-limit 4h --resource searchers --format gpx", "--names", page.value("names"));
        Path first = command("plan", ground, rings, team);
        page.checkFigures(
                first, "robots", "successProbability", "probability", "freeAreaM2", "durationS", "trackLengthM");
        assertThat(page.download("[data-format=gpx]", "plan.gpx"))
                .content()
                .contains("<name>Ann", "<name>Bravo 2")
                .doesNotContain("Robot");
        assertThat(first.resolve("map.html")).content().contains("Mill Lane", "Old Hut");
        try (ZipFile zip =
                new ZipFile(page.download("[data-format^='gpx,']", "plan.zip").toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("map.html")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("Mill Lane");
        }

        browser.click("#head summary");
        page.enter("incident", "Lost walker");
        page.enter("radio", "7");
        page.enter("declination", "4,5 E");
        assertThat(page.sheets("call-out"))
                .contains("Alpha: Ann, Bo", "Bravo: Bravo 1, Bravo 2", "IncidentLost walker", "Radio channel7")
                .contains(
                        "Last seen",
                        "Priority1 of 2",
                        "chance of a find",
                        "Climb",
                        "wood: ",
                        "Mill Lane",
                        "High Wood",
                        "4.5° east",
                        "OpenStreetMap contributors")
                .doesNotContainIgnoringCase("robot");

        page.drop("walked", Page.LOGS);
        page.awaitText("#status", "so far");
        page.checkFigures(
                command("assess", ground, rings, "--walked", Page.LOGS),
                "successProbability",
                "gaps",
                "gapAreaM2",
                "meanProbability");
        browser.click("#show-rest");
        assertThat(page.headline()).contains("The rest: 4 searchers");
        page.checkFigures(
                command("plan", ground, rings, team, "--walked", Page.LOGS),
                "probability",
                "durationS",
                "trackLengthM");
        assertThat(page.sheets("second-shift")).contains("the gaps that this search is for", "walked before");
        page.checkQuiet(served.address(), "blob:" + served.address());
    }

    @Test
    void aFirstPlanTakesAPositionAndThreeActions() throws Exception {
        Page page = open(served.address());
        page.screenshot("empty");
        assertThat(Double.parseDouble(browser.evaluate("$('#ground').getBoundingClientRect().bottom")))
                .as("where, who and how long fit the screen")
                .isLessThan(860);
        page.enter("position", "32U PV 18660 20940");
        browser.click("#circle");
        browser.click("#who-dogs");
        page.enter("team", "2");
        page.awaitText("#fleet", "2 dog teams");
        double polygon = 24 * Math.tan(Math.PI / 24) * 500 * 500;
        assertThat(page.figure("freeAreaM2")).as("24 sides round a circle").isCloseTo(polygon, within(100.0));
        assertThat(browser.text("#area ul")).contains("79 ha");
    }

    @Test
    void aNameOfTwoPlacesIsNotGuessedAndOtherFilesAreNoMap() throws Exception {
        Page page = open(served.address());
        page.drop("scenery", Path.of("sample-data/park/park.kml"));
        page.awaitText("#problem-scenery-file", "park.kml has no roads");
        assertThat(browser.text("#obstacles ul")).isEmpty();
        page.drop("obstacles", write("valley.osm", Hamlet.xml()));
        page.awaitText("#scenery ul", "valley.osm");
        page.goTo("Kogel");
        assertThat(page.awaitText("#problem-position", "Kogel")).contains("10.5800E", "10.6600E");
    }

    @Test
    void fieldsTakePeoplesNumbersAndKeepThemAsTheProcessesDo() throws Exception {
        Page page = open(served.address());
        for (String[] row : new String[][] {
            {"probability", "80", "80%", "80"},
            {"probability", "0,9", "0.9", "90"},
            {"speed", "2,5", "2.5km/h", "2.5"},
            {"speed", "12kn", "12kn", "12kn"},
            {"timeLimit", "4", "4h", "4"},
            {"timeLimit", "1:30", "1h 30min", "1h 30min"},
            {"timeLimit", "1h30", "1h 30min", "1h 30min"},
            {"endurance", "20", "20min", "20"},
            {"sweepWidth", "1,500", "1,500", "1,500"}
        }) {
            page.enter(row[0], row[1]);
            assertThat(page.value(row[0])).as("as typed").isEqualTo(row[1]);
            assertThat(Parsed.json(browser.evaluate("localStorage['sweepguard-search']"), "/values/" + row[0]))
                    .containsExactly(row[2]);
            page.reload();
            assertThat(page.value(row[0])).as("after a reload").isEqualTo(row[3]);
        }
    }

    @Test
    void bareNumbersOfASavedSearchKeepTheirMeaning() throws Exception {
        Page page = openSample(served.address());
        String saved = Files.readString(page.download("#save", "search.sweepguard.json"));
        browser.choose("#open-file", write("fast.json", saved.replace("\"2.5km/h\"", "\"3\",\"timeLimit\":\"7200\"")));
        assertThat(page.awaitText("#warnings", "10.8 km/h")).contains("faster than people walk");
        assertThat(List.of(page.value("speed"), page.value("timeLimit"))).containsExactly("3m/s", "7200s");
    }

    @Test
    void onAPhoneTheMapHasTheScreenAndTheRestIsOneTapAway() throws Exception {
        browser.useTouch(true);
        try {
            Page page = new Page(browser, served.address(), 390, 800, folder);
            page.checkAccessible();
            page.screenshot("phone-search");
            browser.click("#sample");
            page.awaitText("#fleet", "3 searchers");
            page.reload();
            page.headline();
            assertThat(browser.text("#inputs") + browser.text("#panel")).isEmpty();
            assertThat(Integer.parseInt(browser.evaluate("$('#map').offsetHeight")))
                    .isGreaterThan(600);
            page.checkAccessible();
            page.screenshot("phone-map");
            assertThat(page.download("[data-press*=gpx]", "plan.gpx")).content().contains("Searcher 3");
            browser.evaluate("(window.print = () => window.printed = true, 0)");
            browser.click("[data-press='#print']");
            assertThat(browser.evaluate("window.printed")).isEqualTo("true");
            browser.click("[data-pane=panel]");
            assertThat(browser.text("#panel")).contains("Average detection");
            page.checkAccessible();
            page.screenshot("phone-plan");
            browser.click("[data-pane=inputs]");
            browser.click("#pick-base");
            browser.await("!$('#tool').hidden");
            assertThat(browser.text("#inputs")).as("a tool needs the map").isEmpty();
        } finally {
            browser.useTouch(false);
        }
    }
}
