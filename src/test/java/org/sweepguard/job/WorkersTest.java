package org.sweepguard.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WorkersTest {
    private static final List<Integer> ITEMS = IntStream.range(0, 40).boxed().toList();

    @AfterEach
    void restoreTheLimit() {
        System.clearProperty(Limit.THREADS.property());
    }

    @Test
    void callsShareTheThreadsThatTheSettingAllows() {
        int threads = Runtime.getRuntime().availableProcessors() + 1;
        System.setProperty(Limit.THREADS.property(), Integer.toString(threads));
        var busy = new AtomicInteger();
        var most = new AtomicInteger();
        List<CompletableFuture<List<Integer>>> calls = IntStream.range(0, 5)
                .mapToObj(call -> CompletableFuture.supplyAsync(
                        () -> Workers.map(ITEMS, Job.silent(), (item, job) -> {
                            most.accumulateAndGet(busy.incrementAndGet(), Math::max);
                            LockSupport.parkNanos(1_000_000);
                            busy.decrementAndGet();
                            return item;
                        }),
                        task -> new Thread(task).start()))
                .toList();
        assertThat(calls).allSatisfy(call -> assertThat(call.join()).isEqualTo(ITEMS));
        assertThat(most.get()).isBetween(2, threads);
    }

    @Test
    void aMalformedSettingIsNotTheFaultOfTheRequest() {
        System.setProperty(Limit.THREADS.property(), "many");
        assertThatThrownBy(() -> Workers.map(ITEMS, Job.silent(), (item, job) -> item))
                .isInstanceOf(SettingException.class)
                .hasMessageContaining("system property sweepguard.maxThreads");
    }
}
