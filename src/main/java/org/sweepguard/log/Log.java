package org.sweepguard.log;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.job.Internal;

/**
 * One track as it was given, in working metres.
 *
 * @param times seconds, one for each point of the lines, and NaN where a point has none
 * @param exact whether it was searched just as it is drawn, so that only copies are left out
 * @param sensor a number that logs share if they have the same sensor
 * @param swath the metres across which that sensor gives at least half its best
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Log(Geometry lines, double @Nullable [] times, boolean exact, int sensor, double swath) {}
