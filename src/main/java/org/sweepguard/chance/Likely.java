package org.sweepguard.chance;

import org.locationtech.jts.geom.MultiPolygon;
import org.sweepguard.job.Internal;

/** Ground on which the subject is about equally likely everywhere, and the chance that they are on it. */
@Internal
public record Likely(MultiPolygon ground, double poa) {}
