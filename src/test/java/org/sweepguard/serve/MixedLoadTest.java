package org.sweepguard.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.sweepguard.wps.SweepProcessFactory;

/** Good and bad requests at once, against the real processes on a loopback server of the test's own. */
class MixedLoadTest {
    private static final int REQUESTS = 200;
    private static final int CLIENTS = 16;
    private static final int KINDS = 10;

    @Test
    void goodRequestsAreCorrectAndBadOnesAreReported() throws Exception {
        // A dismissed job may keep its worker for a moment, so there is room for exactly the clients and the workers.
        Capacity capacity = new Capacity(100_000, 2, CLIENTS, 32 << 20, Duration.ofMinutes(5));
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try (WpsServer server = WpsClient.serve(new SweepProcessFactory(), capacity)) {
            WpsClient wps = new WpsClient(server.address());
            List<Callable<Void>> calls = new ArrayList<>();
            for (int i = 0; i < REQUESTS; i++) {
                int kind = i % KINDS;
                int width = 20 + i / 3; // Different fleets, so that an answer sent to the wrong client shows.
                calls.add(() -> {
                    call(wps, kind, width);
                    return null;
                });
            }
            Collections.shuffle(calls, new Random(6));

            for (Future<Void> call : clients.invokeAll(calls, 5, TimeUnit.MINUTES)) {
                call.get();
            }

            // Healthy: it still answers, and no place in the queue has leaked.
            OgcSchema.WPS.check(wps.get("request=GetCapabilities").raw());
            List<Answer> accepted = new ArrayList<>();
            for (int i = 0; i < CLIENTS; i++) {
                accepted.add(wps.post(WpsClient.request("plan-async")));
            }
            for (Answer job : accepted) {
                assertThat(wps.finish(job).text("robots")).isEqualTo("" + SampleField.FLEET);
            }
        } finally {
            clients.shutdownNow();
        }
    }

    private static void call(WpsClient wps, int kind, int width) throws Exception {
        String plan = WpsClient.request("plan-inline").replace(">50<", ">" + width + "<");
        String async = WpsClient.request("plan-async").replace(">50<", ">" + width + "<");
        String invalid = "InvalidParameterValue";
        switch (kind) {
            case 0, 1 -> {
                Answer answer = wps.post(plan);
                check(answer, answer.text("tracks"), width);
            }
            case 2, 3 -> {
                Answer answer = wps.finish(wps.post(async));
                check(
                        answer,
                        wps.follow(answer.output("tracks").getAttribute("href")).raw(),
                        width);
            }
            case 4 ->
                assertThat(Answer.all(
                                Answer.parse(wps.post(WpsClient.request("export-gpx"))
                                        .raw()),
                                "trk"))
                        .hasSize(SampleField.FLEET);
            case 5 -> {
                Answer accepted = wps.post(async.replace(">" + width + "<", ">2<"));
                assertThat(wps.dismiss(accepted).refusal("NoApplicableCode")).contains("dismissed");
                assertThat(wps.follow(accepted.statusLocation()).refusal(invalid))
                        .contains("no such job");
            }
            case 6 ->
                assertThat(wps.post(plan.substring(0, width * 15)).refusal(invalid))
                        .startsWith("request:");
            case 7 ->
                assertThat(wps.post(plan.replace("48.0012]", "48.0012")).refusal(invalid))
                        .startsWith("obstacles:");
            case 8 ->
                assertThat(wps.post(plan.replace(">" + width + "<", ">-" + width + "<"))
                                .refusal(invalid))
                        .startsWith("sweepWidth:");
            default ->
                assertThat(wps.post(plan + " ".repeat(1 << 20)).refusal("FileSizeExceeded"))
                        .contains("limit");
        }
    }

    private static void check(Answer answer, String tracks, int width) {
        int fleet = SampleField.fleetForGaps(width / 2.0, width);
        OgcSchema.WPS.check(answer.body());
        assertThat(answer.text("robots")).isEqualTo("" + fleet);
        assertThat(SampleField.features(tracks).size()).isEqualTo(fleet);
        SampleField.checkTracks(SampleField.geometries(SampleField.features(tracks)), width / 2.0);
    }
}
