package org.sweepguard.plan;

import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.FreeSpace;

/** The ground, the sweep and the searchers: everything about a plan but its goal. */
public record Search(FreeSpace space, Sweep sweep, Sensor sensor, boolean redeploy) {}
