package org.sweepguard.release;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** A running {@code sweep serve}, and the host and port that it announced. */
record Served(Process process, String host) implements AutoCloseable {
    static Served start(ProcessBuilder command) throws IOException {
        Process process = command.redirectErrorStream(true).start();
        return new Served(
                process,
                process.inputReader(StandardCharsets.UTF_8)
                        .lines()
                        .flatMap(Pattern.compile("http://|/")::splitAsStream)
                        .filter(part -> part.matches("127\\.0\\.0\\.1:\\d+"))
                        .findFirst()
                        .orElseThrow());
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
        process.onExit().join();
    }
}
