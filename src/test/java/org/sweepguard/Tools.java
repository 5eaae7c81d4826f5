package org.sweepguard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs outside programs for the tests that cross-check against them. */
public final class Tools {
    private Tools() {}

    /** A finished program's exit status and its output, both streams together. */
    public record Result(int status, String output) {}

    /** Skips the test unless the probe succeeds; fails it instead under {@code -Dsweepguard.requireTools=true}. */
    public static void require(String... probe) throws InterruptedException {
        boolean found;
        try {
            found = run(new ProcessBuilder(probe)).status() == 0;
        } catch (IOException missing) {
            found = false;
        }
        String message = "needs " + List.of(probe);
        assertTrue(found || !Boolean.getBoolean("sweepguard.requireTools"), message);
        assumeTrue(found, message);
    }

    /** Returns the output of a command that must succeed. */
    public static String output(String... command) throws IOException, InterruptedException {
        Result result = run(new ProcessBuilder(command));
        assertEquals(0, result.status(), result.output());
        return result.output();
    }

    /** Runs a command to its end. The time-out only keeps a hang from blocking the build. */
    public static Result run(ProcessBuilder command) throws IOException, InterruptedException {
        Path log = Files.createTempFile("sweepguard-tool", ".log");
        Process process = null;
        try {
            process = command.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            process.getOutputStream().close();
            assertTrue(process.waitFor(10, TimeUnit.MINUTES), () -> command.command() + " hung");
            return new Result(process.exitValue(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
        } finally {
            if (process != null) {
                process.destroyForcibly();
            }
            Files.delete(log);
        }
    }
}
