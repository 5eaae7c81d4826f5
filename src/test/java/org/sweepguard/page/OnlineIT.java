package org.sweepguard.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.sweepguard.cli.Run;
import org.sweepguard.page.StandIn.Reply;

/** The base map and Overpass, against a local stand-in for both. */
class OnlineIT extends BrowserTestBase {
    /** A barn of 0.001 degrees each way, which is 73.3 by 111.2 m, and a pond of half that as a multipolygon. */
    private static final String ANSWER = """
            <?xml version="1.0" encoding="UTF-8"?><osm version="0.6" generator="Overpass API">
            <node id="1" lat="48.930" lon="10.617"/><node id="2" lat="48.930" lon="10.618"/>
            <node id="3" lat="48.931" lon="10.618"/><node id="4" lat="48.931" lon="10.617"/>
            <node id="5" lat="48.929" lon="10.621"/><node id="6" lat="48.929" lon="10.622"/>
            <node id="7" lat="48.930" lon="10.622"/>
            <way id="10"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="4"/><nd ref="1"/><tag k="building" v="barn"/></way>
            <way id="11"><nd ref="5"/><nd ref="6"/><nd ref="7"/><nd ref="5"/></way>
            <relation id="20"><member type="way" ref="11" role="outer"/><tag k="type" v="multipolygon"/>
            <tag k="natural" v="water"/></relation></osm>
            """;

    private static final AtomicReference<Reply> REPLY = new AtomicReference<>();
    private static final ByteArrayOutputStream TILE = new ByteArrayOutputStream();
    private static StandIn outside;
    private static Served served;

    @BeforeAll
    static void serve() throws Exception {
        ImageIO.write(new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB), "png", TILE);
        outside = new StandIn(
                Map.of("Access-Control-Allow-Origin", "*"),
                asked -> asked.method().equals("POST") ? REPLY.get() : new Reply(200, "image/png", TILE.toByteArray()));
        served = new Served("--overpass=" + outside.address() + "api", "--tiles=" + outside.address() + "{z}/{x}/{y}");
    }

    @AfterAll
    static void stop() {
        if (served != null) {
            served.close();
            outside.close();
        }
    }

    private Page planned() throws Exception {
        outside.asked.clear();
        Page page = open(served.address());
        page.goTo(Page.VILLAGE);
        page.drawArea();
        browser.click("#who-day");
        browser.click("#ground summary");
        assertThat(page.headline()).contains("searchers");
        assertThat(outside.asked).as("nothing is fetched unasked").isEmpty();
        return page;
    }

    private static void fetch(Page page, int status, String answer) throws Exception {
        REPLY.set(Reply.text(status, "application/osm3s+xml", answer));
        browser.click("#fetch");
        page.headline();
    }

    @Test
    void buildingsAndWaterBecomeObstaclesWithTheirCredit() throws Exception {
        Page page = planned();
        double open = page.figure("freeAreaM2");
        fetch(page, 200, ANSWER);
        fetch(page, 200, ANSWER);
        assertThat(page.figure("obstacles"))
                .as("a second answer replaces the first")
                .isEqualTo(2);
        assertThat(open - page.figure("freeAreaM2")).isCloseTo(1.5 * 73.3 * 111.2, within(30.0));
        assertThat(browser.text("#credit")).contains("OpenStreetMap contributors");
        assertThat(browser.evaluate("(dispatchEvent(new Event('beforeprint')), $('#sheets article').textContent)"))
                .contains("OpenStreetMap contributors");
        assertThat(URLDecoder.decode(outside.asked.get(0).body(), StandardCharsets.UTF_8))
                .as("south, west, north and east, 700 m beyond an open edge")
                .containsPattern("way\\[building]\\(48.921\\d+,10.606\\d+,48.938\\d+,10.633\\d+\\)");
        page.checkQuiet(served.address(), outside.address());
    }

    @Test
    void anAreaThatOutgrowsWhatWasFetchedGetsAWarning() throws Exception {
        Page page = planned();
        fetch(page, 200, ANSWER);
        assertThat(browser.text("#warnings")).isEmpty();
        long[] corner = page.onMap(-190, -140);
        browser.drag(corner[0], corner[1], corner[0] - 160, corner[1]);
        page.headline();
        assertThat(browser.text("#warnings")).contains("OpenStreetMap was read for another area");
    }

    @Test
    void aPartialAnswerIsAWarningOfThePlan() throws Exception {
        Page page = planned();
        fetch(page, 200, ANSWER.replace("</osm>", "<remark>runtime error: Query timed out</remark></osm>"));
        page.reload();
        page.headline();
        assertThat(List.of(browser.text("#warnings"), browser.text("#obstacles")))
                .allSatisfy(text -> assertThat(text).contains("may be incomplete", "Query timed out"));
        for (String format : List.of("gpx", "kml", "caltopo")) {
            String file = format.equals("caltopo") ? "plan.caltopo.json" : "plan." + format;
            assertThat(page.download("[data-format=" + format + "]", file))
                    .content()
                    .containsOnlyOnce("Query timed out");
        }
    }

    @Test
    void aQueryThatTimesOutTakesNothingAway() throws Exception {
        String remark = "<remark> runtime error: Query timed out </remark></osm>";
        String nothing = "<osm version=\"0.6\">" + remark;
        Page page = planned();
        fetch(page, 200, nothing);
        assertThat(browser.text("#problem-scenery-file")).contains("Nothing was fetched", "Query timed out");
        assertThat(browser.text("#obstacles ul")).isEmpty();
        fetch(page, 200, ANSWER);
        for (String unfinished : List.of(nothing, ANSWER.replaceFirst("(?s)<relation.*", remark))) {
            fetch(page, 200, unfinished);
            assertThat(browser.text("#problem-scenery-file")).contains("Query timed out", "is kept");
            assertThat(page.figure("obstacles")).isEqualTo(2);
        }
    }

    @Test
    void aRefusedOrBrokenAnswerAddsNothing() throws Exception {
        Page page = planned();
        fetch(page, 429, "Slow down.");
        assertThat(browser.text("#problem-scenery-file")).contains("Nothing was fetched", "too many requests", "429");
        for (String broken : List.of(ANSWER.substring(0, 400), "<html>Sign in to this network.</html>")) {
            fetch(page, 200, broken);
            assertThat(browser.text("#problem-scenery-file")).contains("cut short, or is no map");
        }
        assertThat(browser.text("#obstacles ul")).isEmpty();
        assertThat(page.figure("obstacles")).isZero();
    }

    /** The one tile is that of 10.62 E, 48.93 N at zoom 14, whose row is 5631 from the north. */
    @Test
    void anMbtilesFileIsABaseMapWithNoNetwork() throws Exception {
        Path file = folder.resolve("valley.mbtiles");
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement sql = database.createStatement()) {
            sql.executeUpdate(
                    "CREATE TABLE metadata (name, value); CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data);"
                            + " INSERT INTO metadata VALUES ('attribution', '<a href=\"x\">Our survey</a>');"
                            + " INSERT INTO tiles VALUES (14, 8675, 16383 - 5631, x'"
                            + HexFormat.of().formatHex(TILE.toByteArray()) + "')");
            try (Served offline = new Served("--tiles=" + file)) {
                open(offline.address()).goTo(Page.VILLAGE);
                browser.await(
                        "[...document.images].some(tile => tile.naturalWidth && tile.src.endsWith('/14/8675/5631'))");
                assertThat(browser.text("#map-notes")).startsWith("Our survey");
                assertThat(browser.requests())
                        .allMatch(asked -> asked.startsWith(offline.address()) || asked.startsWith("data:"));
            }
            sql.executeUpdate("UPDATE tiles SET tile_data = x'1f8b08'");
        }
        assertThat(Run.of("serve", "--tiles", file).refusal()).contains("vector tiles cannot be shown");
        assertThat(Run.of("serve", "--tiles", write("notes.mbtiles", "Bring torches."))
                        .refusal())
                .contains("not an MBTiles file");
    }

    @Test
    void theBaseMapComesFromTheServersAddressAndNoOtherIsAllowed() throws Exception {
        Page page = planned();
        browser.click("#show-base");
        browser.await("document.images.length && [...document.images].every(tile => tile.naturalWidth)");
        assertThat(outside.asked)
                .as("the tile of 10.62 E, 48.93 N")
                .anyMatch(asked -> asked.address().getPath().equals("/16/34701/22525"));
        page.checkQuiet(served.address(), outside.address());
        try (StandIn other = new StandIn(Map.of(), asked -> Reply.text(200, "text/plain", ""))) {
            assertThat(browser.evaluate(
                            "fetch('" + other.address() + "', {mode: 'no-cors'}).then(() => 'sent', () => 'refused')"))
                    .isEqualTo("refused");
            assertThat(other.asked).isEmpty();
        }
    }
}
