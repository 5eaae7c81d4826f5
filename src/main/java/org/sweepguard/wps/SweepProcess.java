package org.sweepguard.wps;

import java.util.Map;
import org.geotools.api.util.ProgressListener;
import org.geotools.process.Process;
import org.jspecify.annotations.Nullable;

/** Runs one of the operations. */
record SweepProcess(Operation operation) implements Process {
    @Override
    public Map<String, Object> execute(Map<String, Object> inputs, @Nullable ProgressListener listener) {
        throw new UnsupportedOperationException(operation.localName);
    }
}
