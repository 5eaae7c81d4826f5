package org.sweepguard.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.sweepguard.release.Built;

/** {@code sweep serve} from the standalone jar, on a free loopback port. */
final class Served implements AutoCloseable {
    private final List<String> options;
    private Process process;
    private String address;

    Served(String... options) throws IOException {
        this.options = List.of(options);
        start(0);
    }

    private void start(int port) throws IOException {
        ProcessBuilder serve = Built.sweep("serve", "--port=" + port);
        serve.command().addAll(options);
        process = serve.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String line = process.inputReader(StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .findFirst()
                .orElseThrow();
        assertThat(line).matches("To plan a search, open http://127.0.0.1:\\d+/ in a browser.");
        address = line.split(" ", -1)[5];
    }

    /** The page's address, as it was printed. */
    String address() {
        return address;
    }

    void startAgain() throws IOException {
        start(URI.create(address).getPort());
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
