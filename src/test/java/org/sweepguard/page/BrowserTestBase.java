package org.sweepguard.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.sweepguard.Browser;
import org.sweepguard.Tools;
import org.sweepguard.cli.Run;

/** One browser for a class of tests, and a folder for each. Their screenshots are left in target/screenshots. */
abstract class BrowserTestBase {
    static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() throws Exception {
        Tools.require("chromedriver", "--version");
        browser = new Browser();
    }

    @AfterAll
    static void stopBrowser() throws Exception {
        if (browser != null) {
            browser.quit();
            browser = null;
        }
    }

    Page open(String address) throws Exception {
        return new Page(browser, address, 1400, 860, folder);
    }

    /** The sample, planned. */
    Page openSample(String address) throws Exception {
        Page page = open(address);
        browser.click("#sample");
        page.awaitText("#fleet", "3 searchers");
        return page;
    }

    /** Runs the command line, and returns its folder. An argument may be a list of them. */
    Path command(String name, Object... arguments) throws IOException {
        Path out = Files.createTempDirectory(folder, name);
        Run.of(Stream.concat(
                                Stream.of(name, "--out", out),
                                Stream.of(arguments)
                                        .flatMap(
                                                each -> each instanceof List<?> list ? list.stream() : Stream.of(each)))
                        .toArray())
                .succeeded();
        return out;
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
