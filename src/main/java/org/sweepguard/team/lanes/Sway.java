package org.sweepguard.team.lanes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Internal;

/**
 * How far to one side a patch's lines lie at each progress. All of them sway together, so their spacing on a frontier
 * is that of straight ones. Immutable.
 */
@Internal
public final class Sway {
    public static final Sway NONE = new Sway(new double[0], List.of(Level.ZERO));

    /** The values of progress at which it bends, in rising order. */
    private final double[] bends;

    private final List<Level> levels;

    private Sway(double[] bends, List<Level> levels) {
        this.bends = bends;
        this.levels = levels;
    }

    /** Follows a line, and goes straight on past its ends. */
    static Sway of(List<Coordinate> guide, Axes axes) {
        if (guide.size() < 2) {
            return NONE;
        }
        double[] t = guide.stream().mapToDouble(axes::progress).toArray();
        double[] place = guide.stream().mapToDouble(axes::place).toArray();
        return new Sway(
                Arrays.copyOfRange(t, 1, t.length - 1),
                IntStream.range(1, t.length)
                        .mapToObj(i -> {
                            double slope = (place[i] - place[i - 1]) / (t[i] - t[i - 1]);
                            return new Level(place[i] - place[0] - slope * t[i], slope);
                        })
                        .toList());
    }

    /** The straight part that holds a progress. */
    Level at(double t) {
        return levels.get(Sorted.above(bends, t));
    }

    /** Its bends between two values of progress, and well clear of both. */
    double[] bends(double from, double to) {
        int first = Sorted.above(bends, from + Polylines.SAME);
        return Arrays.copyOfRange(bends, first, Math.max(first, Sorted.above(bends, to - Polylines.SAME)));
    }
}
