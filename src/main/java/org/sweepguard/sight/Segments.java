package org.sweepguard.sight;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.sweepguard.collect.IntList;
import org.sweepguard.job.Internal;

/** The segments of many lines, numbered in order and filed in squares, to find those near a point. Immutable. */
@Internal
public final class Segments {
    private static final int SQUARES_A_SEGMENT = 4;

    /** Metres round the box, for tracks along its edge. An odd figure keeps the squares' borders off round coordinates. */
    private static final double MARGIN = 0.0537;

    /** Not copied, since a large plan has millions of segments. */
    private final double[][] lines;

    private final int[] lineOf;
    private final int[] stepOf;
    private final Envelope bounds;
    private final double side;
    private final int columns;
    private final int rows;

    /** Where each square's segments start among those filed, and one more for their end. */
    private final int[] starts;

    private final int[] filed;

    /** Takes lines as x, y pairs, the box outside which they do not matter, and the widest that a square should be. */
    public Segments(List<double[]> lines, Envelope box, double widest) {
        bounds = box.copy();
        bounds.expandBy(MARGIN);
        this.lines = lines.toArray(double[][]::new);
        int count = lines.stream().mapToInt(xy -> (int) steps(xy).count()).sum();
        lineOf = new int[count];
        stepOf = new int[count];
        double length = 0;
        for (int line = 0, segment = 0; line < lines.size(); line++) {
            double[] xy = lines.get(line);
            for (int step : steps(xy).toArray()) {
                lineOf[segment] = line;
                stepOf[segment++] = step;
                length += Math.min(bounds.getWidth(), Math.abs(xy[2 * step] - xy[2 * step - 2]))
                        + Math.min(bounds.getHeight(), Math.abs(xy[2 * step + 1] - xy[2 * step - 1]));
            }
        }
        double most = SQUARES_A_SEGMENT * (double) lineOf.length + 100_000;
        double forFew = Math.sqrt(bounds.getArea() / (lineOf.length + 1));
        side = Math.max(Math.max(Math.min(widest, forFew), length / most), Math.sqrt(bounds.getArea() / most));
        columns = (int) (bounds.getWidth() / side) + 1;
        rows = (int) (bounds.getHeight() / side) + 1;
        starts = new int[columns * rows + 1];
        for (int segment = 0; segment < count; segment++) {
            forSquares(segment, square -> starts[square]++);
        }
        for (int square = 1; square < starts.length; square++) {
            starts[square] += starts[square - 1];
        }
        filed = new int[starts[columns * rows]];
        for (int segment = count - 1; segment >= 0; segment--) {
            int number = segment;
            forSquares(segment, square -> filed[--starts[square]] = number);
        }
    }

    /** The ranks of the points that a line's segments lead to, but for those of no length or outside the box. */
    private IntStream steps(double[] xy) {
        return IntStream.range(1, xy.length / 2).filter(step -> {
            int i = 2 * step;
            return (xy[i] != xy[i - 2] || xy[i + 1] != xy[i - 1])
                    && !Double.isNaN(xy[i] + xy[i - 2])
                    && bounds.intersects(new Envelope(xy[i - 2], xy[i], xy[i - 1], xy[i + 1]));
        });
    }

    /** Visits the squares that a segment passes, column by column. */
    private void forSquares(int segment, IntConsumer visitor) {
        double x0 = x(segment, 0);
        double y0 = y(segment, 0);
        double dx = x(segment, 1) - x0;
        double dy = y(segment, 1) - y0;
        for (int column = column(Math.min(x0, x0 + dx)); column <= column(Math.max(x0, x0 + dx)); column++) {
            double left = bounds.getMinX() + column * side - x0;
            double a = dx == 0 ? y0 : y0 + dy * Math.max(0, Math.min(1, left / dx));
            double b = dx == 0 ? y0 + dy : y0 + dy * Math.max(0, Math.min(1, (left + side) / dx));
            for (int row = row(Math.min(a, b)); row <= row(Math.max(a, b)); row++) {
                visitor.accept(row * columns + column);
            }
        }
    }

    public int size() {
        return lineOf.length;
    }

    /** The rank of the line that a segment is part of. */
    public int line(int segment) {
        return lineOf[segment];
    }

    /** The rank in its line of the point that a segment leads to. */
    public int step(int segment) {
        return stepOf[segment];
    }

    /** Of a segment's start, which is end 0, or of its end 1. */
    public double x(int segment, int end) {
        return lines[lineOf[segment]][2 * (stepOf[segment] + end) - 2];
    }

    public double y(int segment, int end) {
        return lines[lineOf[segment]][2 * (stepOf[segment] + end) - 1];
    }

    /** How far along a segment, from 0 to 1, it is nearest to a point. */
    public double foot(int segment, double x, double y) {
        double dx = x(segment, 1) - x(segment, 0);
        double dy = y(segment, 1) - y(segment, 0);
        double along = ((x - x(segment, 0)) * dx + (y - y(segment, 0)) * dy) / (dx * dx + dy * dy);
        return along <= 0 ? 0 : along >= 1 ? 1 : along;
    }

    /** The square of the distance from a point to a segment. */
    public double squaredDistance(int segment, double x, double y) {
        double along = foot(segment, x, y);
        double dx = x(segment, 0) - x + along * (x(segment, 1) - x(segment, 0));
        double dy = y(segment, 0) - y + along * (y(segment, 1) - y(segment, 0));
        return dx * dx + dy * dy;
    }

    /** Finds the segments near one point after another. For one thread. */
    public final class Finder {
        /** Spares measuring a long segment once for each of its squares. */
        private final boolean[] seen = new boolean[size()];

        /** Those that come within a radius of a point, in order. */
        public int[] near(double x, double y, double radius) {
            var tried = new IntList();
            for (int row = row(y - radius); row <= row(y + radius); row++) {
                int end = starts[row * columns + column(x + radius) + 1];
                for (int position = starts[row * columns + column(x - radius)]; position < end; position++) {
                    if (!seen[filed[position]]) {
                        seen[filed[position]] = true;
                        tried.add(filed[position]);
                    }
                }
            }
            int[] found = tried.toArray();
            int count = 0;
            for (int segment : found) {
                seen[segment] = false;
                if (squaredDistance(segment, x, y) <= radius * radius) {
                    found[count++] = segment;
                }
            }
            Arrays.sort(found, 0, count);
            return Arrays.copyOf(found, count);
        }
    }

    /** About how much work {@link Finder#near} would be. */
    int crowd(double x, double y, double radius) {
        int count = 0;
        for (int row = row(y - radius); row <= row(y + radius); row++) {
            count += starts[row * columns + column(x + radius) + 1] - starts[row * columns + column(x - radius)];
        }
        return count;
    }

    /** The first segment within some metres on a ray from inside the box with a unit direction, or -1. */
    public int first(double x, double y, double alongX, double alongY, double length) {
        int column = column(x);
        int row = row(y);
        double toColumn = toBorder(x - bounds.getMinX() - column * side, alongX);
        double toRow = toBorder(y - bounds.getMinY() - row * side, alongY);
        double limit = length;
        int first = -1;
        for (double reached = 0; reached <= limit && column >= 0 && column < columns && row >= 0 && row < rows; ) {
            int square = row * columns + column;
            for (int position = starts[square]; position < starts[square + 1]; position++) {
                double distance = crossing(filed[position], x, y, alongX, alongY);
                if (distance >= 0 && distance <= limit) {
                    limit = distance;
                    first = filed[position];
                }
            }
            if (toColumn < toRow) {
                reached = toColumn;
                column += alongX > 0 ? 1 : -1;
                toColumn += side / Math.abs(alongX);
            } else {
                reached = toRow;
                row += alongY > 0 ? 1 : -1;
                toRow += side / Math.abs(alongY);
            }
        }
        return first;
    }

    /** Where a line through a point meets a segment: negative behind the point, and NaN if it does not. */
    public double crossing(int segment, double x, double y, double alongX, double alongY) {
        return Nearby.crossing(
                x(segment, 0) - x, y(segment, 0) - y, x(segment, 1) - x, y(segment, 1) - y, alongX, alongY);
    }

    private double toBorder(double within, double along) {
        return along == 0 ? Double.POSITIVE_INFINITY : (along > 0 ? side - within : within) / Math.abs(along);
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - bounds.getMinX()) / side)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - bounds.getMinY()) / side)));
    }
}
