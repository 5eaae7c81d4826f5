package org.sweepguard.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sweepguard.Browser;
import org.sweepguard.cli.Run;
import org.sweepguard.export.Parsed;

/** The planning page, as a person uses it. */
public final class Page {
    /** The middle of the sample village. */
    static final String VILLAGE = "48.93, 10.62";

    static final Path LOGS = Path.of("sample-data/village/generated-logs.gpx");

    private static final String IDLE = "$('#working').hidden && ![...document.querySelectorAll('#inputs .busy')]"
            + ".some(note => note.textContent)";

    final Browser browser;
    private final Path downloads;

    /** Opens it as on a first visit. */
    public Page(Browser browser, String address, int width, int height, Path downloads) throws Exception {
        this.browser = browser;
        this.downloads = downloads;
        browser.forget("http://" + URI.create(address).getAuthority());
        browser.log();
        browser.requests();
        browser.downloadTo(downloads);
        browser.open(address, width, height);
        awaitStart();
    }

    private void awaitStart() throws Exception {
        browser.await("!$('#inputs').inert");
        browser.evaluate("import('./main.js').then(main => { window.chart = main.chart })");
    }

    void reload() throws Exception {
        browser.reload();
        awaitStart();
    }

    /** Waits until nothing is being read or planned, and returns the headline with what is under it. */
    public String headline() throws Exception {
        browser.await(IDLE);
        return browser.text("#status");
    }

    /** Waits for words in an element, and returns all of its text. */
    String awaitText(String selector, String words) throws Exception {
        browser.await("$(%s).textContent.includes(%s)".formatted(Browser.quote(selector), Browser.quote(words)));
        return browser.text(selector);
    }

    /** Replaces what a field holds, key by key. */
    public void enter(String name, String text) throws Exception {
        browser.click("#field-" + name);
        browser.evaluate("$('#field-" + name + "').select()");
        browser.press(text.isEmpty() ? Keys.BACKSPACE : text);
    }

    String value(String name) throws Exception {
        return browser.evaluate("$('#field-" + name + "').value");
    }

    void goTo(String position) throws Exception {
        enter("position", position + Keys.ENTER);
    }

    /** Where in the window a point lies that is so many pixels right of and below the middle of the map. */
    long[] onMap(int right, int down) throws Exception {
        long[] middle = middleOf("#map");
        return new long[] {middle[0] + right, middle[1] + down};
    }

    long[] middleOf(String selector) throws Exception {
        String box = "(part => (part.scrollIntoView({block: 'nearest'}), part.getBoundingClientRect()))($(%s))";
        String middle = "(box => [box.x + box.width / 2, box.y + box.height / 2].map(Math.round))(" + box + ")";
        return Arrays.stream(browser.evaluate(middle.formatted(Browser.quote(selector)))
                        .split(",", -1))
                .mapToLong(Long::parseLong)
                .toArray();
    }

    void clickMap(int right, int down) throws Exception {
        long[] at = onMap(right, down);
        browser.clickAt(at[0], at[1]);
    }

    /** About 600 by 440 m, at the scale to which the page goes. */
    void drawArea() throws Exception {
        browser.click("#area [data-draw]");
        browser.await("!$('#tool').hidden");
        for (int[] corner : new int[][] {{-190, -140}, {190, -130}, {200, 140}, {-180, 150}, {-180, 150}}) {
            clickMap(corner[0], corner[1]);
        }
        awaitText("#area ul", "4 corners");
    }

    /** Drags files over the map, and drops them on the zone of a role. */
    public void drop(String role, Path... files) throws Exception {
        long[] map = middleOf("#map");
        List<Path> dragged = List.of(files);
        browser.dragFiles("dragEnter", map[0], map[1], dragged);
        // The zones go when a drag stops repeating its event, as it does here between our calls.
        String zone = "#targets [data-role=" + role + "]";
        browser.dragFiles("dragOver", map[0], map[1], dragged);
        browser.await("document.body.classList.contains('dropping')");
        browser.evaluate("($('#targets').style.display = 'flex')");
        long[] at = middleOf(zone);
        browser.dragFiles("dragOver", at[0], at[1], dragged);
        browser.dragFiles("drop", at[0], at[1], dragged);
        browser.evaluate("($('#targets').style.display = '')");
    }

    /** Presses a button, and waits for the file that it gives. The bound only keeps a hang from blocking the build. */
    Path download(String selector, String name) throws Exception {
        Path file = downloads.resolve(name);
        Files.deleteIfExists(file);
        browser.click(selector);
        for (int looks = 0; !Files.exists(file) || Files.size(file) == 0; looks++) {
            assertThat(looks).as("looks for " + name).isLessThan(2400);
            Thread.sleep(50);
        }
        return file;
    }

    /** A figure of the whole summary, with all its digits. */
    double figure(String key) throws Exception {
        return Double.parseDouble(browser.evaluate("[...$('#summary').children].find(term => term.textContent === '"
                + key + "').nextSibling.textContent"));
    }

    /** Holds figures of the summary against those in a folder of the command line's. */
    void checkFigures(Path out, String... keys) throws Exception {
        for (String key : keys) {
            assertThat(figure(key)).as(key).isEqualTo(Run.summary(out).get(key));
        }
    }

    /** The first outline as the saved search has it, in a file for the command line. */
    Path drawnArea() throws Exception {
        List<String> degrees =
                Parsed.json(Files.readString(download("#save", "search.sweepguard.json")), "/drawn/0/points/*/*");
        String ring = IntStream.rangeClosed(0, degrees.size() / 2)
                .map(corner -> 2 * corner % degrees.size())
                .mapToObj(i -> degrees.get(i) + " " + degrees.get(i + 1))
                .collect(Collectors.joining(","));
        return Files.writeString(downloads.resolve("area.wkt"), "SRID=4326;POLYGON((" + ring + "))");
    }

    /** Prints the sheets to be looked at, and returns their text. */
    String sheets(String name) throws Exception {
        browser.print(Path.of("target/screenshots/sheets-" + name + ".pdf"));
        return browser.evaluate("(dispatchEvent(new Event('beforeprint')), $('#sheets').textContent)");
    }

    /** Fails on whatever axe-core finds, however slight. */
    void checkAccessible() throws Exception {
        try (InputStream axe = Objects.requireNonNull(Page.class.getResourceAsStream("/axe.min.js"))) {
            browser.inject(new String(axe.readAllBytes(), StandardCharsets.UTF_8));
        }
        assertThat(
                        browser.evaluate(
                                "axe.run().then(({passes, violations}) => passes.length ? violations.map("
                                        + "fault => `${fault.impact} ${fault.id} at ${fault.nodes.map(node => node.target)}`) : 'no rule ran')"))
                .isEmpty();
    }

    void screenshot(String name) throws Exception {
        browser.screenshot(Path.of("target/screenshots/page-" + name + ".png"));
    }

    /** Fails if the console has anything, or if anything was asked of another server. */
    void checkQuiet(String... servers) throws Exception {
        assertThat(browser.log()).isEmpty();
        assertThat(browser.requests())
                .isNotEmpty()
                .allMatch(address ->
                        address.startsWith("data:") || Stream.of(servers).anyMatch(address::startsWith));
    }

    /** WebDriver's codes. */
    static final class Keys {
        static final String BACKSPACE = "\uE003";
        static final String TAB = "\uE004";
        static final String ENTER = "\uE007";
        static final String LEFT = "\uE012";
        static final String UP = "\uE013";
        static final String RIGHT = "\uE014";
        static final String DOWN = "\uE015";
        static final String DELETE = "\uE017";

        private Keys() {}
    }
}
