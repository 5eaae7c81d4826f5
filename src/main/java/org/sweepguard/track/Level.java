package org.sweepguard.track;

import org.sweepguard.decompose.Decomposition;
import org.sweepguard.decompose.Extent;
import org.sweepguard.decompose.Profile;
import org.sweepguard.sensor.Spacing;

/** One frontier of a cell, and the bounds that it sets on its robots. All lengths but the scale are in units of s. */
final class Level {
    /** A curve takes fewer vertices if its robots keep more in hand. */
    private static final double RESERVES_ON_CURVES = 4;

    final int cell;
    final double progress;
    final double low;
    final double high;
    final double scale;
    final boolean ring;

    /** The posts of its robots are numbered on from the first, from low to high. */
    final int firstPost;

    final int robots;

    /** How many times the usual reserve its robots have in hand, toward each other and the walls; at least 1. */
    final double spare;

    private final double floor;
    private final double ceiling;
    private final double endGap;
    private final double widestGap;
    private final double closestGap;

    Level(Decomposition cells, int cell, Profile profile, int key, int firstPost, int robots, Spacing spacing) {
        this.cell = cell;
        this.firstPost = firstPost;
        this.robots = robots;
        progress = profile.time(key);
        low = profile.low(key);
        high = profile.high(key);
        scale = Math.max(1e-9, cells.schedule().scale(progress));
        ring = cells.isRing(cell);
        double width = high - low;
        double slack = spacing.capacity(robots, ring) - width * scale;
        double usual = Accuracy.of(spacing).reserve();
        double wanted = cells.schedule().straight() ? usual : RESERVES_ON_CURVES * usual;
        double reserve = Math.min(Math.min(wanted, spacing.endGap() / 4), slack / (2 * robots));
        endGap = (spacing.endGap() - reserve) / scale;
        widestGap = (spacing.gap() - 2 * reserve) / scale;
        double offWall = spacing.endGap() / 2 / scale;
        boolean pivots = cells.schedule().pivots();
        floor = low + Math.min(offWall, width / (pivots && low == 0 ? 2 : 4));
        ceiling = high - Math.min(offWall, width / (pivots && high == 0 ? 2 : 4));
        closestGap = Math.min(offWall / 2, (ceiling - floor) / (2 * robots));
        spare = Math.max(1, Math.min(reserve, width * scale / 4) / usual);
    }

    /** Where the robot of this rank may stand, so that the others can still cover the stretch. */
    Extent room(int rank) {
        int above = robots - 1 - rank;
        return new Extent(
                Math.max(floor + rank * closestGap, high - endGap - above * widestGap),
                Math.min(ceiling - above * closestGap, low + endGap + rank * widestGap));
    }

    /** Narrows a robot's room by another's place, which is so many ranks below it (or above, if negative). */
    Extent beside(Extent room, double place, int ranks) {
        double near = place + ranks * closestGap;
        double far = place + ranks * widestGap;
        return new Extent(Math.max(room.low(), Math.min(near, far)), Math.min(room.high(), Math.max(near, far)));
    }
}
