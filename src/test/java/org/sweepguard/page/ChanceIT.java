package org.sweepguard.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.sweepguard.page.Page.Keys;

/** The likelihood on the page. */
class ChanceIT extends BrowserTestBase {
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

    private static String sweepOf() throws Exception {
        return browser.evaluate(
                "[...$('#summary').children].find(term => term.textContent === 'sweep').nextSibling.textContent");
    }

    @Test
    void thePointLastSeenGivesRingsAnAreaAndAChanceForEachTeam() throws Exception {
        Page page = open(served.address());
        page.enter("center", Page.VILLAGE);
        assertThat(browser.text("#ring-areas")).contains("600 m", "1.8 km", "3.2 km", "9.9 km");
        browser.click("#grounds :nth-child(5)");
        assertThat(page.value("distances")).isEqualTo("25%:1.1km,50%:3.1km,75%:5.8km,95%:18.3km");
        page.enter("distances", "50%:300,75%:900m,95%:2km");
        browser.click("#ring-areas button:nth-child(3)");
        browser.click("#ring-areas button:nth-child(2)");
        assertThat(page.awaitText("#area ul", "2.56 km²"))
                .as("24 sides round 900 m")
                .doesNotContain("Outline 2");
        page.enter("team", "3");
        page.enter("timeLimit", "2");
        browser.click("#who-dogs");
        String headline = page.headline();
        int percent = (int) (100 * page.figure("successProbability"));
        assertThat(headline).contains(percent + " % chance of a find in ", "if the subject is in the area");
        assertThat(sweepOf()).isNotEqualTo("circular");
        assertThat(browser.text("#layers")).contains("Likelihood", "Left for the next shift");
        assertThat(browser.evaluate("$('#chance svg').ariaLabel")).contains("grows to " + percent + " %");
        assertThat(page.sheets("rings")).contains("Priority1 of 3", "Priority3 of 3", "left for the next shift");

        browser.click("#curve summary");
        page.awaitText("#curve-rows", "12");
        page.checkAccessible();
        page.screenshot("rings");
        assertThat(browser.text("#curve-rows [aria-pressed=true]")).endsWith(percent + " % chance");
        String offered = browser.evaluate("$('#curve-rows > :nth-child(5)').lastChild.textContent");
        // Closed first, or the whole curve would be worked out again.
        browser.click("#curve summary");
        browser.evaluate("$('#curve-rows > :nth-child(5)').click()");
        assertThat(page.headline()).contains("5 dog teams", offered + " of a find");

        page.enter("timeLimit", "");
        page.enter("team", "");
        assertThat(page.headline()).contains("abreast");
        assertThat(sweepOf()).isEqualTo("circular");
        page.checkQuiet(served.address());
    }

    @Test
    void aSearchOfVersion1KeepsItsCircularSweep() throws Exception {
        String saved = Files.readString(Path.of("src/test/resources/org/sweepguard/page/version-1.sweepguard.json"));
        String point = "\"center\":\"46.955N 9.005E\",\"sweep\":\"circular\",\"team\"";
        Page page = open(served.address());
        browser.choose("#open-file", write("old.json", saved.replace("\"team\"", point)));
        assertThat(page.awaitText("#status", "2 dog teams"))
                .contains("At least 70 %")
                .doesNotContain("chance");
        assertThat(sweepOf()).isEqualTo("circular");
    }

    /** All of the likelihood lies in the segment, so the chance is its mean detection, and no less than the promise. */
    @Test
    void aDrawnSegmentIsSearchedBeforeAllElse() throws Exception {
        Page page = openSample(served.address());
        browser.click("#likelihood [data-draw]");
        for (int[] corner : new int[][] {{-60, -60}, {60, -60}, {60, 60}, {-60, 60}, {-60, 60}}) {
            page.clickMap(corner[0], corner[1]);
        }
        page.awaitText("#status", "Enter the POA");
        browser.click("#likelihood li input");
        browser.press("30" + Keys.ENTER);
        page.enter("probability", "80");
        page.enter("timeLimit", "0:45");
        assertThat(page.headline()).contains("chance of a find");
        assertThat(page.figure("successProbability")).isCloseTo(0.9, within(0.1));
        assertThat(page.figure("unsweptAreaM2")).isPositive();
    }
}
