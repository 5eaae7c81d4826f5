package org.sweepguard.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class RequestBodyTest {
    @Test
    void bodiesShareOneBudgetUntilReleased() throws IOException {
        long others = WpsClient.ROOMY.pendingBytes() - 150;
        AtomicLong pending = new AtomicLong(others);
        RequestBody first = new RequestBody(WpsClient.ROOMY, pending);
        RequestBody second = new RequestBody(WpsClient.ROOMY, pending);

        assertThat(first.read(new ByteArrayInputStream(new byte[100]), 100).readAllBytes())
                .hasSize(100);
        assertThatThrownBy(() -> second.read(new ByteArrayInputStream(new byte[100]), 100))
                .hasMessageContaining("busy");
        first.release();
        second.release();
        assertThat(pending).hasValue(others);
    }
}
