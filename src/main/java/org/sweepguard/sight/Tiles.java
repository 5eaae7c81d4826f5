package org.sweepguard.sight;

import java.util.HashMap;
import java.util.Map;

/** The segments that matter to the points of each square of ground, packed so that a look runs straight through them. */
final class Tiles {
    /** Tiles across the radius of a look. */
    private static final int ACROSS = 5;

    private static final int MOST_REMEMBERED = 1 << 17;

    private final Segments segments;
    private final Segments.Finder finder;
    private final Map<Key, Tile> tiles = new HashMap<>();
    private int remembered;
    private Key lastKey = new Key(0, 0, 0);
    private Tile last;

    private record Key(long column, long row, double radius) {}

    /** Segments in the order walked. */
    static final class Tile {
        /** For each: x and y of its start, the same of its length, and one over the square of that. */
        static final int FIELDS = 5;

        final int[] numbers;
        final double[] packed;

        /** Whether each carries on from the one before it, on one line. */
        final boolean[] follows;

        private Tile(Segments segments, int[] numbers) {
            this.numbers = numbers;
            packed = new double[FIELDS * numbers.length];
            follows = new boolean[numbers.length];
            for (int i = 0; i < numbers.length; i++) {
                double dx = segments.x(numbers[i], 1) - segments.x(numbers[i], 0);
                double dy = segments.y(numbers[i], 1) - segments.y(numbers[i], 0);
                packed[FIELDS * i] = segments.x(numbers[i], 0);
                packed[FIELDS * i + 1] = segments.y(numbers[i], 0);
                packed[FIELDS * i + 2] = dx;
                packed[FIELDS * i + 3] = dy;
                packed[FIELDS * i + 4] = 1 / (dx * dx + dy * dy);
                follows[i] = i > 0
                        && segments.line(numbers[i]) == segments.line(numbers[i - 1])
                        && segments.step(numbers[i]) == segments.step(numbers[i - 1]) + 1;
            }
        }
    }

    Tiles(Segments segments) {
        this.segments = segments;
        finder = segments.new Finder();
        last = new Tile(segments, new int[0]);
    }

    /** At least the segments within a radius of a point. */
    Tile round(double x, double y, double radius) {
        double side = radius / ACROSS;
        long column = (long) Math.floor(x / side);
        long row = (long) Math.floor(y / side);
        if (column != lastKey.column || row != lastKey.row || radius != lastKey.radius) {
            if (remembered > MOST_REMEMBERED) {
                tiles.clear();
                remembered = 0;
            }
            lastKey = new Key(column, row, radius);
            last = tiles.computeIfAbsent(lastKey, key -> {
                int[] near = finder.near((column + 0.5) * side, (row + 0.5) * side, radius + 0.71 * side);
                remembered += 4 + near.length;
                return new Tile(segments, near);
            });
        }
        return last;
    }
}
