package org.sweepguard.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sweepguard.Tools;

/** Types each page's commands into Bash, in the unpacked release. Only the server's port is not as it is written. */
class ManualIT {
    private static final Pattern OPTION = Pattern.compile("--[\\w-]+");
    private static final Pattern VARIABLE = Pattern.compile("\\w+=(\"[^\"]*\"|\\S+)");
    private static final String SERVE = "./sweep serve";

    /** {@code SamplesIT} runs the samples' page, and judges its results too. */
    static Stream<Path> pages() throws IOException {
        return Manual.pages().stream().filter(page -> !page.startsWith("sample-data"));
    }

    @TempDir
    static Path folder;

    private static Path release() throws Exception {
        Path release = folder.resolve("sweepguard-" + Built.VERSION);
        return release.toFile().exists() ? release : Built.unpack(folder);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandRuns(Path page) throws Exception {
        String variables = "";
        String last = "";
        for (String line : Manual.commands(page)) {
            if (VARIABLE.matcher(line).matches()) {
                variables += line + "\n";
            } else if (line.equals(SERVE)) {
                fetch("curl http://127.0.0.1:8090/", "<title>SweepGuard");
            } else if (line.startsWith("curl ")) {
                fetch(line, "ProcessSucceeded");
            } else if (!Manual.needsCheckout(line)) {
                boolean options = line.startsWith("--");
                run(variables + (options ? with(last, line) : line));
                last = options ? last : line;
            }
        }
    }

    /** Options that stand alone are a variation on the command before them. */
    private static String with(String command, String options) {
        String others = command;
        for (String option :
                OPTION.matcher(options).results().map(MatchResult::group).toList()) {
            others = others.replaceAll(" " + option + " (\"[^\"]*\"|[^- ]\\S*)", "");
        }
        return others + " " + options;
    }

    private static ProcessBuilder bash(String script) throws Exception {
        ProcessBuilder bash =
                new ProcessBuilder("bash", "-euc", script).directory(release().toFile());
        bash.environment().put("no_proxy", "127.0.0.1");
        return bash;
    }

    private static String run(String script) throws Exception {
        Tools.Result result = Tools.run(bash(script));
        assertThat(result.status()).as("%s%n%s", script, result.output()).isZero();
        return result.output();
    }

    private static void fetch(String curl, String expected) throws Exception {
        Tools.require("curl", "--version");
        try (Served server = Served.start(bash("exec " + SERVE + " --port 0"))) {
            String address = "127.0.0.1:8090";
            assertThat(run(curl.replace("ADDRESS", "http://" + address + "/wps").replace(address, server.host())))
                    .contains(expected);
        }
    }
}
