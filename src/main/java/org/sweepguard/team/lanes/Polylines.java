package org.sweepguard.team.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.job.Internal;
import org.sweepguard.space.Plane;

/** Builds and cuts lines that are given as their vertices. */
@Internal
public final class Polylines {
    /** Metres within which two points are one. */
    public static final double SAME = 1e-5;

    /** Metres by which a vertex may be off a straight line and still be left out. */
    private static final double STRAIGHT = 1e-6;

    private Polylines() {}

    public static <T> List<T> reversed(List<T> line) {
        var reversed = new ArrayList<>(line);
        Collections.reverse(reversed);
        return reversed;
    }

    /** Adds a vertex unless the line is there already. One that this puts in the middle of a straight run goes. */
    public static void extend(List<Coordinate> line, Coordinate point) {
        int last = line.size() - 1;
        if (last >= 1 && isBetween(line.get(last - 1), line.get(last), point)) {
            line.set(last, point);
        } else if (last < 0 || Plane.distance(line.get(last), point) >= SAME) {
            line.add(point);
        }
    }

    public static boolean isBetween(Coordinate before, Coordinate middle, Coordinate after) {
        return Distance.pointToSegment(middle, before, after) < STRAIGHT;
    }

    /** The middle of the longest segment. */
    public static Coordinate middle(Coordinate[] line) {
        int longest = 1;
        for (int i = 2; i < line.length; i++) {
            longest = Plane.distance(line[i - 1], line[i]) > Plane.distance(line[longest - 1], line[longest])
                    ? i
                    : longest;
        }
        return LineSegment.midPoint(line[longest - 1], line[longest]);
    }

    public static List<Coordinate[]> inEqualParts(Coordinate[] line, int count) {

        double each = Plane.length(Arrays.asList(line)) / count;
        var parts = new ArrayList<Coordinate[]>(count);
        var part = new ArrayList<>(List.of(line[0]));
        double walked = 0;
        for (int i = 1; i < line.length; i++) {
            double step = Plane.distance(line[i - 1], line[i]);
            while (parts.size() + 1 < count && (parts.size() + 1) * each < walked + step) {
                Coordinate cut =
                        new LineSegment(line[i - 1], line[i]).pointAlong(((parts.size() + 1) * each - walked) / step);
                part.add(cut);
                parts.add(part.toArray(Coordinate[]::new));
                part = new ArrayList<>(List.of(cut));
            }
            part.add(line[i]);
            walked += step;
        }
        parts.add(part.toArray(Coordinate[]::new));
        return parts;
    }
}
