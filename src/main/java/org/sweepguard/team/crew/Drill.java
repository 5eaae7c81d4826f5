package org.sweepguard.team.crew;

import org.jspecify.annotations.Nullable;
import org.sweepguard.job.Internal;
import org.sweepguard.team.route.SortieLimits;
import org.sweepguard.team.ways.Base;
import org.sweepguard.terrain.Pace;

/**
 * How a crew goes about its work.
 *
 * @param contact the metres that may lie between neighbours
 * @param base with the ways to the members' lanes
 */
@Internal
public record Drill(
        int size, double contact, Pace pace, @Nullable Base base, SortieLimits limits) {}
