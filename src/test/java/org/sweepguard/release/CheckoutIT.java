package org.sweepguard.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sweepguard.Tools;

/**
 * Types the manual's commands that need the source into Bash, in a copy of it. {@code sweep serve} answers for the
 * WPS. They download their tools, so only {@code .ci/run} asks for this test.
 */
@EnabledIfSystemProperty(named = "sweepguard.requireTools", matches = "true")
class CheckoutIT {
    /** The build that this test is part of, a phrase that names no jar, and what needs a Docker engine. */
    private static final String NOT_TYPED = "(mvn|\\./mvnw) verify|\\.ci/run|java -jar|.*docker compose up";

    private static final String GEOSERVER = "localhost:8080/geoserver";

    /** The long commands get less to do, and the bare entry point gets a plan. */
    private static final Map<String, String> WORK = Map.of(
            "scenes=20000", "scenes=500",
            "cli\\.Main$", "$0 plan --area area.geojson --obstacles obstacles.geojson --sweep-width 64",
            "'\\*LawsTest' (.*)=20", "'*LogLawsTest' $1=2",
            "^(BENCH=\\S+ )?mvn -Pbench", "BENCH=curve mvn -Pbench");

    /** What shows that a command did its work, by a word in it. */
    private static final Map<String, String> PRINTS = Map.of(
            "-Dtest=", "Tests run: [1-9]\\d*, Failures: 0, Errors: 0",
            "package", "sweepguard-" + Built.VERSION + "-bin.zip",
            "cli.Main", "\\d+ robots",
            "-Pbench", "bestHeading, regular \\| \\d+",
            "TeamBenchmark", "team of six \\d+ ms");

    @TempDir
    static Path copy;

    @BeforeAll
    static void copyTheSource() throws Exception {
        Tools.output(
                "bash",
                "-euc",
                "set -o pipefail; tar c --exclude=./target --exclude=./.git --exclude=node_modules . | tar x -C \"$0\"",
                copy.toString());
        for (String ground : List.of("area.geojson", "obstacles.geojson")) {
            Files.copy(Path.of("sample-data/village", ground), copy.resolve(ground));
        }
        // NOTICE.md puts a user's own GeoTools ahead of ours.
        URL geoTools = CRS.class.getProtectionDomain().getCodeSource().getLocation();
        Files.copy(Path.of(geoTools.toURI()), copy.resolve("other.jar"));
        Files.copy(Built.file("standalone.jar"), copy.resolve("sweepguard.jar"));
    }

    static Stream<String> commands() throws IOException {
        var commands = new ArrayList<String>();
        for (Path page : Manual.pages()) {
            commands.addAll(Manual.checkoutCommands(page));
        }
        return commands.stream()
                .filter(command -> !command.matches(NOT_TYPED))
                .map(CheckoutIT::withWork)
                .distinct();
    }

    private static String withWork(String command) {
        String typed = command;
        for (var rule : WORK.entrySet()) {
            typed = typed.replaceFirst(rule.getKey(), rule.getValue());
        }
        return typed;
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandRuns(String command) throws Exception {
        if (command.contains(GEOSERVER)) {
            try (Served server = Served.start(Built.sweep("serve", "--port", "0"))) {
                run(command.replace(GEOSERVER, server.host()));
            }
        } else {
            run(command);
        }
    }

    private static void run(String command) throws Exception {
        Tools.Result result = Tools.run(new ProcessBuilder("bash", "-euc", command).directory(copy.toFile()));

        assertThat(result.status()).as("%s%n%s", command, result.output()).isZero();
        PRINTS.forEach((word, pattern) -> {
            if (command.contains(word)) {
                assertThat(result.output()).as(command).containsPattern(pattern);
            }
        });
    }
}
