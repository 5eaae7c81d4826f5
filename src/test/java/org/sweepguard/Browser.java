package org.sweepguard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sweepguard.export.Parsed;

/**
 * Headless Chromium through ChromeDriver, able to reach loopback only. These few WebDriver calls stand in for Selenium,
 * whose Guava would collide with the one inside the GeoTools jar.
 */
public final class Browser {
    private static final String CAPABILITIES = """
            {"capabilities":{"alwaysMatch":{"timeouts":{"script":120000},
            "goog:loggingPrefs":{"browser":"ALL","performance":"ALL"},"goog:chromeOptions":{"args":[
            "--headless","--no-sandbox","--disable-dev-shm-usage","--disable-gpu","--no-proxy-server",
            "--disable-background-networking","--disable-component-update",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]}}}}""";

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final Process driver;
    private String address;

    public Browser() throws Exception {
        driver = new ProcessBuilder("chromedriver", "--port=0")
                .redirectErrorStream(true)
                .start();
        try {
            address = "http://127.0.0.1:" + port(driver.inputReader(StandardCharsets.UTF_8)) + "/session";
            address += "/"
                    + Parsed.json(post("", CAPABILITIES), "/value/sessionId").get(0);
            devTools("Emulation.setTimezoneOverride", "{\"timezoneId\":\"Europe/Stockholm\"}");
        } catch (Exception | AssertionError failure) {
            driver.destroy();
            throw failure;
        }
    }

    private static String port(BufferedReader output) throws IOException {
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            Matcher started = Pattern.compile("successfully on port (\\d+)").matcher(line);
            if (started.find()) {
                return started.group(1);
            }
        }
        throw new IOException("chromedriver did not start");
    }

    public void open(Path page, int width, int height) throws Exception {
        open(page.toUri().toString(), width, height);
    }

    public void open(String page, int width, int height) throws Exception {
        resize(width, height);
        post("/url", "{\"url\":" + quote(page) + "}");
    }

    public void resize(int width, int height) throws Exception {
        devTools(
                "Emulation.setDeviceMetricsOverride",
                "{\"width\":%d,\"height\":%d,\"deviceScaleFactor\":1,\"mobile\":%b}"
                        .formatted(width, height, width < 500));
    }

    public void reload() throws Exception {
        post("/refresh", "{}");
    }

    /** Goes to a new tab, and returns the handle of the one that it has left. */
    public String newTab() throws Exception {
        String left = Parsed.json(send(request("/window").GET()), "/value").get(0);
        String made = Parsed.json(post("/window/new", "{}"), "/value/handle").get(0);
        post("/window", "{\"handle\":" + quote(made) + "}");
        return left;
    }

    public void closeTabFor(String handle) throws Exception {
        send(request("/window").DELETE());
        post("/window", "{\"handle\":" + quote(handle) + "}");
    }

    /** Makes the screen a tablet's, which takes fingers. */
    public void useTouch(boolean touch) throws Exception {
        devTools("Emulation.setTouchEmulationEnabled", "{\"enabled\":" + touch + "}");
    }

    /** Leaves the page, and drops all that a site has stored. */
    public void forget(String origin) throws Exception {
        post("/url", "{\"url\":\"about:blank\"}");
        devTools("Storage.clearDataForOrigin", "{\"origin\":" + quote(origin) + ",\"storageTypes\":\"all\"}");
    }

    public void downloadTo(Path folder) throws Exception {
        devTools(
                "Browser.setDownloadBehavior",
                "{\"behavior\":\"allow\",\"downloadPath\":" + quote(folder.toString()) + "}");
    }

    /** The value of a JavaScript expression or promise, as text. */
    public String evaluate(String expression) throws Exception {
        String script = "return Promise.resolve(" + expression + ").then(String)";
        return Parsed.json(post("/execute/sync", "{\"args\":[],\"script\":" + quote(script) + "}"), "/value")
                .get(0);
    }

    /** Runs statements in the page, whatever its content security policy. */
    public void inject(String script) throws Exception {
        post("/execute/sync", "{\"args\":[],\"script\":" + quote(script) + "}");
    }

    /** Waits for a JavaScript condition. The time-out only keeps a hang from blocking the build. */
    public void await(String condition) throws Exception {
        String met = evaluate("new Promise(done => { setTimeout(done, 100000, false); (function look() { (" + condition
                + ") ? done(true) : setTimeout(look, 20) })() })");
        assertThat(met).as(condition).isEqualTo("true");
    }

    /** The text that a user can see, so none for a hidden element. */
    public String text(String selector) throws Exception {
        return Parsed.json(send(request(element(selector) + "/text").GET()), "/value")
                .get(0);
    }

    public void click(String selector) throws Exception {
        post(element(selector) + "/click", "{}");
    }

    public void clickAt(long x, long y) throws Exception {
        post("/actions", """
                {"actions":[{"type":"pointer","id":"mouse","actions":[{"type":"pointerMove","x":%d,"y":%d},
                {"type":"pointerDown","button":0},{"type":"pointerUp","button":0}]}]}""".formatted(x, y));
    }

    public void drag(long x, long y, long toX, long toY) throws Exception {
        post("/actions", """
                {"actions":[{"type":"pointer","id":"mouse","actions":[{"type":"pointerMove","x":%d,"y":%d},
                {"type":"pointerDown","button":0},{"type":"pointerMove","x":%d,"y":%d},{"type":"pause","duration":50},
                {"type":"pointerUp","button":0}]}]}""".formatted(x, y, toX, toY));
    }

    public void tap(long x, long y) throws Exception {
        String finger = "{\"x\":%d,\"y\":%d}".formatted(x, y);
        devTools("Input.dispatchTouchEvent", "{\"type\":\"touchStart\",\"touchPoints\":[" + finger + "]}");
        devTools("Input.dispatchTouchEvent", "{\"type\":\"touchEnd\",\"touchPoints\":[]}");
    }

    /** Presses keys on whatever has the focus. */
    public void press(String keys) throws Exception {
        String strokes = keys.chars()
                .mapToObj(key -> "{\"type\":\"keyDown\",\"value\":%1$s},{\"type\":\"keyUp\",\"value\":%1$s}"
                        .formatted(quote(Character.toString(key))))
                .collect(Collectors.joining(","));
        post("/actions", "{\"actions\":[{\"type\":\"key\",\"id\":\"keys\",\"actions\":[" + strokes + "]}]}");
    }

    /** One step of dragging files in from the desktop: dragEnter, dragOver or drop. */
    public void dragFiles(String step, long x, long y, List<Path> files) throws Exception {
        String paths = files.stream()
                .map(file -> quote(file.toAbsolutePath().toString()))
                .collect(Collectors.joining(","));
        devTools("Input.dispatchDragEvent", """
                {"type":"%s","x":%d,"y":%d,"data":{"items":[],"files":[%s],"dragOperationsMask":1}}""".formatted(step, x, y, paths));
    }

    /** Answers a file input's dialog. */
    public void choose(String selector, Path file) throws Exception {
        post(
                element(selector) + "/value",
                "{\"text\":" + quote(file.toAbsolutePath().toString()) + "}");
    }

    public void type(String selector, String text) throws Exception {
        post(element(selector) + "/clear", "{}");
        post(element(selector) + "/value", "{\"text\":" + quote(text) + "}");
    }

    /** Console messages and failed requests since the last call. */
    public List<String> log() throws Exception {
        return Parsed.json(post("/se/log", "{\"type\":\"browser\"}"), "/value/*/message");
    }

    /** The address of every request since the last call. */
    public List<String> requests() throws Exception {
        return Parsed.json(post("/se/log", "{\"type\":\"performance\"}"), "/value/*/message").stream()
                .filter(event -> event.contains("\"Network.requestWillBeSent\""))
                .flatMap(event -> Parsed.json(event, "/message/params/request/url").stream())
                .toList();
    }

    public void screenshot(Path file) throws Exception {
        Files.createDirectories(file.getParent());
        Files.write(
                file,
                Base64.getDecoder()
                        .decode(Parsed.json(send(request("/screenshot").GET()), "/value")
                                .get(0)));
    }

    /** Prints the page to PDF, and returns the number of its pages. */
    public long print(Path file) throws Exception {
        byte[] pdf = Base64.getDecoder()
                .decode(Parsed.json(post("/print", "{}"), "/value").get(0));
        Files.createDirectories(file.getParent());
        Files.write(file, pdf);
        return Pattern.compile("/Type /Page\\b")
                .matcher(new String(pdf, StandardCharsets.ISO_8859_1))
                .results()
                .count();
    }

    private String element(String selector) throws Exception {
        String found = post("/element", "{\"using\":\"css selector\",\"value\":" + quote(selector) + "}");
        return "/element/" + Parsed.json(found, "/value/element-.+").get(0);
    }

    private void devTools(String command, String parameters) throws Exception {
        post("/goog/cdp/execute", "{\"cmd\":\"" + command + "\",\"params\":" + parameters + "}");
    }

    /** A text as a JSON or JavaScript string. */
    public static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(address + path)).timeout(Duration.ofMinutes(5));
    }

    private String post(String path, String body) throws Exception {
        return send(request(path).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    private String send(HttpRequest.Builder request) throws Exception {
        HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response::body).isEqualTo(200);
        return response.body();
    }

    public void quit() throws Exception {
        try {
            send(request("").DELETE());
        } finally {
            driver.destroy();
        }
    }
}
