package org.sweepguard.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sweepguard.cli.Run;
import picocli.CommandLine;

class ServeCommandTest {
    private final StringWriter errors = new StringWriter();

    @Test
    void portInUseGetsOneSentence() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(run("--port", "" + taken.getLocalPort())).isEqualTo(2);
            assertThat(errors.toString()).hasLineCount(1).contains("127.0.0.1", "port " + taken.getLocalPort());
        }
    }

    @Test
    void boundOutOfRangeIsNamed() {
        assertThat(run("--jobs", "0")).isEqualTo(2);
        assertThat(errors.toString()).startsWith("--jobs: it must be from 1");
    }

    @ParameterizedTest
    @CsvSource({
        "--tiles, file:///tiles/{z}",
        "--overpass, http://a.example; script-src *",
        "--allow-host, http://a.example"
    })
    void addressThatIsNoneIsNamed(String option, String value) {
        assertThat(Run.of("serve", option, value).refusal()).startsWith("sweep: " + option + ": it must be");
    }

    private int run(String... arguments) {
        return new CommandLine(new ServeCommand())
                .setErr(new PrintWriter(errors))
                .execute(arguments);
    }
}
