package org.sweepguard.team.lanes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * A whole lane on a line of the ruling, between two values of progress.
 *
 * @param turnoffs where wall lanes would best leave its line, in rising order
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Run(double place, Sway sway, double from, double to, double[] turnoffs) {
    Lane whole(Bands bands) {
        return between(from, to, bands);
    }

    /** Adds it in parts, cut at the turnoffs and at the edge of each band, so that a border between robots can be straight. */
    void addParts(List<Lane> parts, Bands bands) {
        double least = Math.min(bands.length(), bands.gap()) / 8;
        int found = Arrays.binarySearch(turnoffs, from);
        int turnoff = found >= 0 ? found : -found - 1;
        for (double t = from; t < to; ) {
            while (turnoff < turnoffs.length && turnoffs[turnoff] < t + least) {
                turnoff++;
            }
            double next = bands.start(0, t + least) + bands.length();
            next = turnoff < turnoffs.length ? Math.min(next, turnoffs[turnoff]) : next;
            double end = next < to - least ? next : to;
            parts.add(between(t, end, bands));
            t = end;
        }
    }

    private Lane between(double start, double end, Bands bands) {
        double[] bends = sway.bends(start, end);
        if (bends.length == 0) {
            return Lane.fixed(bands, point(start, bands), point(end, bands));
        }
        return Lane.fixed(
                bands,
                DoubleStream.concat(DoubleStream.of(start, end), Arrays.stream(bends))
                        .sorted()
                        .mapToObj(t -> point(t, bands))
                        .toArray(Coordinate[]::new));
    }

    private Coordinate point(double t, Bands bands) {
        return bands.axes().point(t, place + sway.at(t).at(t));
    }
}
