package org.sweepguard.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sweepguard.Tools;
import org.sweepguard.release.Built;

/** Real clients against {@code sweep serve} from the standalone jar. Their checks are in src/test/python. */
class ClientsIT {
    /** The system's Python is the one that has the distribution's QGIS and OWSLib. */
    private static final String PYTHON = "/usr/bin/python3";

    @TempDir
    static Path scratch;

    private static Process server;
    private static String address;

    @BeforeAll
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // Only against a hang.
    static void start() throws Exception {
        server = Built.sweep("serve", "--port", "0")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Tools.Result plan = Tools.run(Built.sweep(
                "plan",
                "--area=sample-data/village/area.geojson",
                "--obstacles=sample-data/village/obstacles.geojson",
                "--sweep-width=64",
                "--out=" + scratch.resolve("plan")));
        assertThat(plan.status()).as(plan.output()).isZero();
        BufferedReader out = server.inputReader(StandardCharsets.UTF_8);
        String greeting = out.readLine();
        assertThat(greeting).as("the default address is loopback").startsWith("WPS at http://127.0.0.1:");
        address = greeting.split(" ", -1)[2];
    }

    @AfterAll
    static void stop() throws InterruptedException {
        if (server != null) {
            server.destroyForcibly().waitFor();
        }
    }

    @Test
    void plainHttpGetsTheKnownFleet() throws Exception {
        assertThat(new WpsClient(address).post(WpsClient.request("plan-inline")).text("robots"))
                .isEqualTo("" + SampleField.FLEET);
    }

    @Test
    void owsLibListsDescribesAndExecutes() throws Exception {
        Tools.require(PYTHON, "-c", "import owslib.wps");
        python(List.of(PYTHON), "owslib_client.py");
    }

    /** The system's, then that of each Debian suite in {@code -Dsweepguard.qgisSuites=trixie,sid}. */
    static Stream<List<String>> qgisPythons() {
        return Stream.concat(
                Stream.of(List.of(PYTHON)),
                Stream.of(System.getProperty("sweepguard.qgisSuites", "").split(","))
                        .filter(suite -> !suite.isEmpty())
                        .map(suite -> List.of(".ci/debian-python", suite)));
    }

    @ParameterizedTest
    @MethodSource("qgisPythons")
    void qgisInstallsAndRunsThePlugin(List<String> python) throws Exception {
        Tools.require(Stream.concat(python.stream(), Stream.of("-c", "import qgis.core"))
                .toArray(String[]::new));
        python(python, "qgis_plugin.py");
    }

    private static void python(List<String> python, String script) throws Exception {
        ProcessBuilder command = new ProcessBuilder(new ArrayList<>(python));
        command.command().addAll(List.of("-B", "src/test/python/" + script));
        Map<String, String> environment = command.environment();
        environment.put("WPS_URL", address);
        environment.put("SCRATCH", Files.createTempDirectory(scratch, "client").toString());
        environment.put("COMMAND_LINE_PLAN", scratch.resolve("plan").toString());
        environment.put("PLUGIN_ZIP", Built.file("qgis.zip").toString());
        environment.put("no_proxy", "127.0.0.1");
        Tools.Result result = Tools.run(command);

        assertThat(result.status()).as(result.output()).isZero();
        assertThat(result.output()).containsPattern("Ran [1-9]\\d* tests");
    }
}
