package org.sweepguard.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sweepguard.wps.SweepProcessFactory;

/** What the server noticed in reading a layer travels with the result, which is passed on without the response. */
class ReadersWarningsTest {
    @ParameterizedTest
    @CsvSource({"plan-inline, summary", "assess, summary", "fleet-curve,", "export-gpx,"})
    void standOnceInTheResult(String example, String output) throws Exception {
        String request = Files.readString(Path.of("wps-descriptors", "requests", example + ".xml"))
                .replaceFirst("\"features\": ?\\[", "$0{\"type\":\"Feature\",\"geometry\":null},");
        try (WpsServer server = WpsClient.serve(new SweepProcessFactory(), WpsClient.ROOMY)) {
            Answer answer = new WpsClient(server.address()).post(request);
            assertThat(output == null ? answer.raw() : answer.text(output)).containsOnlyOnce("no geometry");
        }
    }
}
