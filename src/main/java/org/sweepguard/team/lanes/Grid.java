package org.sweepguard.team.lanes;

import org.sweepguard.decompose.Extent;
import org.sweepguard.job.Internal;
import org.sweepguard.sensor.Spacing;

/** Evenly spaced places across a piece of free space, numbered from 0. */
@Internal
public record Grid(double first, double step, int count) {
    /** The fewest lanes that hold the whole width, in whole crews, the outer two as far in as they may be. */
    static Grid across(Extent width, Spacing spacing, int crew) {
        int fewest = spacing.robots(width.width(), false);
        int count = fewest <= 2 ? fewest : (int) Math.min(Integer.MAX_VALUE, (fewest + crew - 1L) / crew * crew);
        return count == 1
                ? new Grid(width.middle(), spacing.gap(), 1)
                : new Grid(width.low() + spacing.endGap(), (width.width() - 2 * spacing.endGap()) / (count - 1), count);
    }

    double place(int line) {
        return first + line * step;
    }

    /** The number of the nearest line, were there more to either side. */
    int row(double place) {
        return (int) Math.round((place - first) / step);
    }
}
