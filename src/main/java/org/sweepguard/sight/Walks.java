package org.sweepguard.sight;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.sweepguard.collect.Chains;
import org.sweepguard.collect.IntList;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.Plane;

/**
 * Lines strung into walks. A line that stops and one that carries on nearby are one pass with a hole in it, and not two.
 * Stringing lines together can only lower a figure, so two lines are strung by their nearest ends unless those point
 * the same way, as the ends of lanes side by side do.
 */
final class Walks {
    /** Metres of a line that give the direction of its end. A shorter line may carry on in any. */
    private static final double TIP = 10;

    /** The cosine within which two ends point the same way. */
    private static final double ABREAST = 0.5;

    /** Numbered along each walk in turn. */
    final Segments segments;

    private final int[] walkOfLine;

    private final List<Sensor> sensorOfLine = new ArrayList<>();

    /** Ends farther apart than the reach cannot both be seen from one point. */
    Walks(List<Lines> searched, Envelope bounds, double reach, Job job) {
        var ordered = new ArrayList<double[]>();
        var walks = new IntList();

        for (Lines alike : searched) {
            List<double[]> lines = alike.xy();
            for (int[] chain : chains(lines, reach, job)) {
                int walk = ordered.size();
                for (int end : chain) {
                    ordered.add(end % 2 == 0 ? lines.get(end / 2) : reversed(lines.get(end / 2)));
                    walks.add(walk);

                    sensorOfLine.add(alike.sensor());
                }
            }
        }
        walkOfLine = walks.toArray();

        segments = new Segments(ordered, bounds, reach / 8);
    }

    private static List<int[]> chains(List<double[]> lines, double reach, Job job) {
        var ends = new Coordinate[2 * lines.size()];
        var outward = new Coordinate[ends.length];
        for (int end = 0; end < ends.length; end++) {
            double[] xy = lines.get(end / 2);
            int step = end % 2 == 0 ? 2 : -2;
            int tip = end % 2 == 0 ? 0 : xy.length - 2;
            ends[end] = new Coordinate(xy[tip], xy[tip + 1]);
            outward[end] = new Coordinate(0, 0);
            for (int i = tip + step; i >= 0 && i < xy.length && !Double.isNaN(xy[i]); i += step) {
                double length = Math.hypot(xy[tip] - xy[i], xy[tip + 1] - xy[i + 1]);
                if (length >= TIP) {
                    outward[end] = new Coordinate((xy[tip] - xy[i]) / length, (xy[tip + 1] - xy[i + 1]) / length);
                    break;
                }
            }
        }
        var chains = new Chains(lines.size());
        chains.linkNearest(
                ends,
                reach,
                (a, b) -> outward[a].x * outward[b].x + outward[a].y * outward[b].y < ABREAST
                        && Plane.distance(ends[a], ends[b])
                                <= Math.min(Plane.distance(ends[a], ends[b ^ 1]), Plane.distance(ends[a ^ 1], ends[b])),
                job::tick);
        return chains.all();
    }

    private static double[] reversed(double[] xy) {
        return IntStream.range(0, xy.length)
                .mapToDouble(i -> xy[xy.length - 2 - i + 2 * (i % 2)])
                .toArray();
    }

    /** A number that the segments of one walk share. */
    int walk(int segment) {
        return walkOfLine[segments.line(segment)];
    }

    Sensor sensorOfLine(int line) {
        return sensorOfLine.get(line);
    }
}
