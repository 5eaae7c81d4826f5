package org.sweepguard.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.sweepguard.page.Page.Keys;

/** Edges, zones and heights on the page. */
class TerrainIT extends BrowserTestBase {
    private static final Path SAVED = Path.of("src/test/resources/org/sweepguard/page");

    /** A block in the saved searches' field, round a courtyard of 40 by 50 m. */
    private static final String BLOCK = """
            SRID=32632;POLYGON((500400 5200200,500500 5200200,500500 5200300,500400 5200300,500400 5200200),
            (500430 5200220,500470 5200220,500470 5200270,500430 5200270,500430 5200220))""";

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
    void aNewSearchSkipsACourtyardAndOneOfVersion1StillHopsIntoIt() throws Exception {
        Page page = open(served.address());
        String ticked = "[$('#field-edge').checked, $('#field-unreachable').checked]";
        assertThat(browser.evaluate(ticked)).isEqualTo("true,true");
        browser.choose("#open-file", SAVED.resolve("version-1.sweepguard.json"));
        page.awaitText("#status", "2 dog teams");
        page.drop("obstacles", write("block.wkt", BLOCK));
        page.awaitText("#obstacles ul", "block.wkt");
        page.reload();
        page.headline();
        assertThat(browser.evaluate(ticked)).isEqualTo("false,false");
        assertThat(page.figure("transfers")).isPositive();
        assertThat(page.figure("unsweptAreaM2")).isZero();
        browser.click("#field-unreachable");
        page.headline();
        assertThat(page.figure("transfers")).isZero();
        assertThat(page.figure("unsweptAreaM2")).isCloseTo(40 * 50, within(0.1));
    }

    @Test
    void aDrawnZoneHasNoFactorsUntilItIsGivenSome() throws Exception {
        Page page = open(served.address());
        page.goTo(Page.VILLAGE);
        page.drawArea();
        browser.click("#who-dogs");
        page.enter("team", "2");
        page.headline();
        double open = page.figure("durationS");
        browser.click("#ground summary");
        browser.click("#zones [data-draw]");
        for (int[] corner : new int[][] {{-260, -200}, {260, -200}, {260, 200}, {-260, 200}, {-260, 200}}) {
            page.clickMap(corner[0], corner[1]);
        }
        page.awaitText("#factors tbody", "drawn");
        browser.click("#zones li input");
        browser.evaluate("$('#zones li input').select()");
        browser.press("Marsh" + Keys.ENTER);
        page.awaitText("#factors tbody", "marsh");
        page.headline();
        assertThat(
                        browser.evaluate(
                                "[...document.querySelectorAll('#factors input')].map(field => field.value + field.placeholder)"))
                .isEqualTo(",,");
        assertThat(page.figure("durationS")).isEqualTo(open);
        assertThat(browser.text("#warnings")).contains("marsh");

        browser.type("[aria-label='Speed factor: marsh']", "0,5");
        page.headline();
        assertThat(page.value("zoneTable")).isEqualTo("marsh:1:0.5");
        assertThat(page.figure("durationS")).as("at half the pace everywhere").isCloseTo(2 * open, within(0.1 * open));
        page.checkAccessible();
        browser.type("[aria-label='Speed factor: marsh']", "2");
        assertThat(page.awaitText("#problem-zoneTable", "marsh")).contains("from 0.001 to 1");

        page.enter("team", "");
        assertThat(page.headline()).contains("abreast");
        assertThat(browser.text("#warnings")).contains("takes no account of zones");
    }

    /** The file is as version 2 wrote it, and stays so: the sample hill, with its heights and a drawn zone. */
    @Test
    void version2OpensWithItsZonesAndHeights() throws Exception {
        Page page = open(served.address());
        Path saved = SAVED.resolve("version-2.sweepguard.json");
        browser.choose("#open-file", saved);
        page.awaitText("#status", "4 searchers");
        page.reload();
        page.headline();
        assertThat(browser.text("#layers")).contains("Contours", "wood", "marsh");
        assertThat(page.figure("climbM")).isPositive();
        assertThat(page.download("#save", "search.sweepguard.json")).hasContent(Files.readString(saved));
        page.checkAccessible();
        page.screenshot("hill");
        assertThat(page.sheets("hill")).contains("Climb", "wood: ");
        browser.click("#who-drones");
        page.enter("sweepWidth", "120");
        page.enter("zoneTable", "");
        page.headline();
        assertThat(page.figure("durationS") * 5 * 4)
                .as("four drones at 5 m/s, which no slope slows")
                .isCloseTo(page.figure("trackLengthM"), within(0.1 * page.figure("trackLengthM")));
    }
}
