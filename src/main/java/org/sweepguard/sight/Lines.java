package org.sweepguard.sight;

import java.util.List;
import org.sweepguard.job.Internal;
import org.sweepguard.sensor.Sensor;

/** All that was searched with one sensor, each line as x, y pairs. */
@Internal
public record Lines(List<double[]> xy, Sensor sensor) {}
