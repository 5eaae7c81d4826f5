package org.sweepguard.export.mission;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;

/**
 * Stacks drones so that their ways are a separation apart, beside or above each other. Time is ignored, since separate
 * missions drift. Each drone in turn takes the lowest level that has room for it.
 */
final class Levels {
    /** A higher stack would no longer see what the plan's sensor sees. Further drones share the levels in turn. */
    static final int MOST = 16;

    /** Metres beyond which the least separation is not measured. */
    static final int FAR = 20;

    /** Ways are cut into about this many squares at most, which bounds the memory. */
    private static final int SQUARES = 200_000;

    private final double separation;
    private final double side;
    private final List<Map<Long, List<LineSegment>>> levels = new ArrayList<>();
    private final Map<Integer, Integer> levelOf = new HashMap<>();
    private double least;
    private double step;

    /** Takes each robot's ways, in metres. With a separation of 0 all share one level. */
    Levels(Map<Integer, List<LineString>> ways, double separation) {
        this.separation = separation;
        step = separation;
        least = Math.max(FAR, 2 * separation);
        double length = ways.values().stream()
                .flatMap(List::stream)
                .mapToDouble(LineString::getLength)
                .sum();
        side = Math.max(least, length / SQUARES);
        ways.forEach((robot, own) -> place(robot, segments(own)));
    }

    /** Puts the levels so far apart that drones which follow the ground keep the separation, though no more. */
    void spread(double metres) {
        step = metres;
        least = Math.min(least, separation);
    }

    /** Metres above the lowest level. */
    double height(int robot) {
        return step * levelOf.getOrDefault(robot, 0);
    }

    double top() {
        return step * Math.max(0, levels.size() - 1);
    }

    /** The least distance between the ways of two drones; exact below {@link #FAR}, and otherwise a lower bound. */
    double least() {
        return least;
    }

    private void place(int robot, List<LineSegment> way) {
        int level = IntStream.range(0, MOST)
                .filter(each -> each == levels.size() || distance(way, each, separation, separation) >= separation)
                .findFirst()
                .orElse(robot % MOST);
        if (level == levels.size()) {
            levels.add(new HashMap<>());
        }
        for (int other = 0; other < levels.size(); other++) {
            double rise = separation * Math.abs(other - level);
            if (rise < least) {
                double reach = Math.sqrt(least * least - rise * rise);
                double aside = distance(way, other, reach, Double.MIN_VALUE);
                least = aside < reach ? Math.hypot(aside, rise) : least;
            }
        }
        for (LineSegment segment : way) {
            for (long square : squares(segment, 0)) {
                levels.get(level)
                        .computeIfAbsent(square, key -> new ArrayList<>())
                        .add(segment);
            }
        }
        levelOf.put(robot, level);
    }

    /** From a way to those on a level, but at most {@code reach}; the first distance below {@code enough} will do. */
    private double distance(List<LineSegment> way, int level, double reach, double enough) {
        double nearest = reach;
        for (LineSegment segment : way) {
            for (long square : squares(segment, nearest)) {
                for (LineSegment other : levels.get(level).getOrDefault(square, List.of())) {
                    nearest = Math.min(nearest, segment.distance(other));
                    if (nearest < enough) {
                        return nearest;
                    }
                }
            }
        }
        return nearest;
    }

    /** At least the squares within a margin of a segment. */
    private Set<Long> squares(LineSegment segment, double margin) {
        Set<Long> squares = new HashSet<>();
        int pieces = 1 + (int) (segment.getLength() / side);
        for (int i = 0; i < pieces; i++) {
            Coordinate a = segment.pointAlong((double) i / pieces);
            Coordinate b = segment.pointAlong((i + 1.0) / pieces);
            for (long x = index(Math.min(a.x, b.x) - margin); x <= index(Math.max(a.x, b.x) + margin); x++) {
                for (long y = index(Math.min(a.y, b.y) - margin); y <= index(Math.max(a.y, b.y) + margin); y++) {
                    // An odd factor, unlike a shift, keeps the hash codes of neighbours apart.
                    squares.add(x * 2_654_435_761L + y);
                }
            }
        }
        return squares;
    }

    private long index(double metres) {
        return (long) Math.floor(metres / side);
    }

    private static List<LineSegment> segments(List<LineString> ways) {
        List<LineSegment> segments = new ArrayList<>();
        for (LineString way : ways) {
            for (int i = 1; i < way.getNumPoints(); i++) {
                segments.add(new LineSegment(way.getCoordinateN(i - 1), way.getCoordinateN(i)));
            }
        }
        return segments;
    }
}
