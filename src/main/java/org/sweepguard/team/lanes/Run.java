package org.sweepguard.team.lanes;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * A whole lane on a line of the grid, between two values of progress.
 *
 * @param turnoffs where wall lanes would best leave its line, in rising order
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Run(double place, double from, double to, double[] turnoffs) {
    /** Adds it in parts, cut at the turnoffs and at the edge of each band, so that a border between robots can be straight. */
    void addParts(List<Lane> parts, Bands bands) {
        double least = Math.min(bands.length(), bands.gap()) / 8;
        int found = Arrays.binarySearch(turnoffs, from);
        int turnoff = found >= 0 ? found : -found - 1;
        Coordinate start = bands.axes().point(from, place);
        for (double t = from; t < to; ) {
            while (turnoff < turnoffs.length && turnoffs[turnoff] < t + least) {
                turnoff++;
            }
            double next = bands.start(0, t + least) + bands.length();
            next = turnoff < turnoffs.length ? Math.min(next, turnoffs[turnoff]) : next;
            t = next < to - least ? next : to;
            Coordinate end = bands.axes().point(t, place);
            parts.add(Lane.fixed(bands, start, end));
            start = end;
        }
    }
}
