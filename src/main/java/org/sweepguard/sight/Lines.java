package org.sweepguard.sight;

import java.util.List;
import java.util.stream.DoubleStream;
import org.sweepguard.job.Internal;
import org.sweepguard.sensor.Sensor;

/** All that was searched with one sensor, each line as x, y pairs. A pair of NaN is a hole in a line. */
@Internal
public record Lines(List<double[]> xy, Sensor sensor) {
    /** The parts of one walk in order, as one line. */
    public static double[] withHoles(List<double[]> parts) {
        return parts.stream()
                .flatMapToDouble(
                        part -> DoubleStream.concat(DoubleStream.of(Double.NaN, Double.NaN), DoubleStream.of(part)))
                .skip(2)
                .toArray();
    }
}
