package org.sweepguard.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sweepguard.export.Parsed;

/** Nothing is lost: on a reload, when the server stops, or in a saved file. */
class KeepingIT extends BrowserTestBase {
    private static Served served;

    @BeforeAll
    static void serve() throws Exception {
        served = new Served("--max-request-mb=1");
    }

    @AfterAll
    static void stop() {
        if (served != null) {
            served.close();
        }
    }

    @Test
    void aReloadKeepsValuesFilesDrawingsAndAnUnfinishedOutline() throws Exception {
        Page page = openSample(served.address());
        page.enter("team", "5");
        browser.click("#obstacles [data-draw=outline]");
        page.clickMap(-250, -50);
        page.clickMap(-200, -50);
        page.reload();
        page.clickMap(-200, 0);
        browser.click("#finish");
        page.awaitText("#obstacles ul", "3 corners");
        String before = page.headline();
        double area = page.figure("freeAreaM2");
        page.reload();
        assertThat(page.headline()).isEqualTo(before).startsWith("5 searchers");
        assertThat(page.figure("freeAreaM2")).isEqualTo(area);
        assertThat(page.figure("obstacles")).isEqualTo(43 + 1);
        assertThat(browser.text("#tool")).isEmpty();
        page.checkQuiet(served.address());
    }

    @Test
    void aSecondTabSharesTheSearchAndOverwritesNothing() throws Exception {
        Page page = openSample(served.address());
        String first = browser.newTab();
        browser.open(served.address(), 1400, 860);
        page.awaitText("#fleet", "3 searchers");
        page.enter("team", "5");
        page.headline();
        browser.closeTabFor(first);
        page.enter("probability", "70%");
        page.reload();
        assertThat(page.headline()).contains("5 searchers", "70 %");
    }

    @Test
    void whileTheServerIsDownTheSearchIsKeptAndCanBeSaved() throws Exception {
        Page page = openSample(served.address());
        served.close();
        try {
            page.enter("team", "7");
            assertThat(page.headline()).contains("The server does not answer");
            String saved = Files.readString(page.download("#save", "search.sweepguard.json"));
            assertThat(Parsed.json(saved, "/(version|values/team)")).containsExactly("2", "7");
        } finally {
            served.startAgain();
        }
        browser.click("#retry");
        assertThat(page.headline()).startsWith("7 searchers");
    }

    @Test
    void aSavedSearchOpensInAnEmptyBrowserAsItWas() throws Exception {
        Page page = openSample(served.address());
        page.drop("walked", Page.LOGS);
        page.awaitText("#status", "so far");
        double gaps = page.figure("gapAreaM2");
        Path saved = Files.move(page.download("#save", "search.sweepguard.json"), folder.resolve("monday.json"));
        page = open(served.address());
        page.drop("obstacles", saved);
        page.awaitText("#status", "so far");
        assertThat(page.figure("gapAreaM2")).isEqualTo(gaps);
        assertThat(page.download("#save", "search.sweepguard.json")).hasSameTextualContentAs(saved);
    }

    /** The file is as version 1 wrote it, and stays so: a field of 600 by 400 m in UTM, less a drawn triangle. */
    @Test
    void version1Opens() throws Exception {
        Page page = open(served.address());
        browser.choose("#open-file", Path.of("src/test/resources/org/sweepguard/page/version-1.sweepguard.json"));
        assertThat(page.awaitText("#status", "2 dog teams")).contains("At least 70 %");
        assertThat(page.figure("freeAreaM2")).isCloseTo(600 * 400 - 76.1 * 111.1 / 2, within(20.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "version":2 | "version":3 | later SweepGuard (version 3
            "team":"3" | "team":3 | is damaged
            "team":"3" | "tide":"3" | sets tide, which this server lacks
            "drawn":[] | "drawn":[{"role":"area","closed":true,"points":[["a",1]]}] | is damaged
            "drawn":[] | "drawn":[ | is damaged
            sweepguard-search | shopping-list | is not a saved search
            """)
    void aBadFileIsRefusedAndChangesNothing(String from, String to, String words) throws Exception {
        Page page = openSample(served.address());
        String saved = Files.readString(page.download("#save", "search.sweepguard.json"));
        browser.choose("#open-file", write("bad.json", saved.replace(from, to)));
        assertThat(page.awaitText("#problem-search", "bad.json")).contains(words);
        assertThat(page.download("#save", "search.sweepguard.json")).hasContent(saved);
    }

    @Test
    void aFileOverTheServersBoundIsNotSent() throws Exception {
        Page page = open(served.address());
        page.drop("area", write("region.geojson", " ".repeat(1 << 20)));
        assertThat(page.awaitText("#problem-area-file", "region.geojson")).contains("--max-request-mb");
        page.checkQuiet(served.address());
    }
}
