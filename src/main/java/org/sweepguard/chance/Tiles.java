package org.sweepguard.chance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.sweepguard.chance.Sampling.Sample;
import org.sweepguard.space.Segments;
import org.sweepguard.team.lanes.Axes;

/** Equal oblongs in rows along a heading, over all of a free space, and the samples that lie in each. Immutable. */
final class Tiles {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** Metres by which they reach past the free space, so that rounding leaves none of it out. */
    private static final double MARGIN = 1e-3;

    final double length;
    final double width;
    final int columns;
    final int rows;

    /** The square metres of free space in each. A tile with too little for a sample has none. */
    final double[] areas;

    private final Axes axes;
    private final Envelope box = new Envelope();
    private final List<Sample> samples;
    private final int[] tileOfSample;
    private final double[] sampledAreas;

    /**
     * Both sides are multiplied by a whole number if there would be more than so many on the free space.
     *
     * @param rim how many more lie round the free space
     */
    Tiles(Whereabouts whereabouts, double heading, double shortest, double narrowest, int most, int rim) {
        axes = Axes.at(heading);
        samples = whereabouts.samples;
        Segments.of(whereabouts.space)
                .forEach(edge -> box.expandToInclude(axes.progress(edge.p0), axes.place(edge.p0)));
        box.expandBy(MARGIN);
        // Ground that is scattered over a wide box must not fill the memory with empty tiles.
        double area = Math.max(whereabouts.space.area(), box.getArea() / 100);
        double times = Math.ceil(Math.sqrt(area / (shortest * narrowest) / most));
        length = times * shortest;
        width = times * narrowest;
        box.expandBy(rim * length, rim * width);
        columns = (int) (box.getWidth() / length) + 1;
        rows = (int) (box.getHeight() / width) + 1;
        tileOfSample = samples.stream().mapToInt(sample -> at(sample.point())).toArray();
        sampledAreas = new double[size()];
        for (int i = 0; i < tileOfSample.length; i++) {
            sampledAreas[tileOfSample[i]] += samples.get(i).area();
        }
        // A few samples more or fewer are chance, and must not make even ground seem uneven.
        areas = Arrays.stream(sampledAreas)
                .map(sampled -> sampled > 0.7 * length * width ? length * width : sampled)
                .toArray();
    }

    int size() {
        return columns * rows;
    }

    /** The tile that holds a point, or the nearest. */
    int at(Coordinate point) {
        int column = (int) ((axes.progress(point) - box.getMinX()) / length);
        int row = (int) ((axes.place(point) - box.getMinY()) / width);
        return Math.max(0, Math.min(rows - 1, row)) * columns + Math.max(0, Math.min(columns - 1, column));
    }

    int row(int tile) {
        return tile / columns;
    }

    Coordinate middle(int tile) {
        int row = tile / columns;
        return point(tile % columns + 0.5, row + 0.5);
    }

    private Coordinate point(double column, double row) {
        return axes.point(box.getMinX() + column * length, box.getMinY() + row * width);
    }

    /** The tile with free space beyond one side, or -1. Sides 0 and 1 are its ends, and 2 and 3 run along the heading. */
    int beside(int tile, int side) {
        int column = tile % columns + (side == 0 ? -1 : side == 1 ? 1 : 0);
        int row = tile / columns + (side == 2 ? -1 : side == 3 ? 1 : 0);
        boolean inside = column >= 0 && column < columns && row >= 0 && row < rows;
        return inside && areas[row * columns + column] > 0 ? row * columns + column : -1;
    }

    IntStream neighbours(int tile) {
        return IntStream.range(0, 4).map(side -> beside(tile, side)).filter(next -> next >= 0);
    }

    /** Between their middles. */
    double distance(int tile, int other) {
        int rowsApart = tile / columns - other / columns;
        double along = (tile % columns - other % columns) * length;
        return Math.sqrt(along * along + rowsApart * width * rowsApart * width);
    }

    /** For each tile, the mean over its free space of some value of the samples, which are known by their ranks. */
    double[] means(IntToDoubleFunction value) {
        double[] means = new double[size()];
        for (int i = 0; i < tileOfSample.length; i++) {
            means[tileOfSample[i]] += value.applyAsDouble(i) * samples.get(i).area() / sampledAreas[tileOfSample[i]];
        }
        return means;
    }

    /** For each tile, the chance in a square metre. */
    double[] densities() {
        return means(i -> samples.get(i).chance() / samples.get(i).area());
    }

    /** For each tile, the mean of some values over the free space within about some metres, the nearer counting more. */
    double[] blurred(double[] values, double metres) {
        int along = (int) (metres / length);
        int across = (int) (metres / width);
        double[] means = new double[size()];
        for (int tile = 0; tile < size(); tile++) {
            double sum = 0;
            double weights = 0;
            for (int row = Math.max(0, tile / columns - across);
                    areas[tile] > 0 && row <= Math.min(rows - 1, tile / columns + across);
                    row++) {
                for (int column = Math.max(0, tile % columns - along);
                        column <= Math.min(columns - 1, tile % columns + along);
                        column++) {
                    double weight = areas[row * columns + column]
                            * (across + 1 - Math.abs(row - tile / columns))
                            * (along + 1 - Math.abs(column - tile % columns));
                    sum += weight * values[row * columns + column];
                    weights += weight;
                }
            }
            means[tile] = weights > 0 ? sum / weights : 0;
        }
        return means;
    }

    /** Some tiles, and those beside them that have too little free space for a sample. */
    BitSet grown(BitSet chosen) {
        var grown = (BitSet) chosen.clone();
        chosen.stream()
                .flatMap(tile -> IntStream.of(
                        tile - columns,
                        tile + columns,
                        tile % columns > 0 ? tile - 1 : -1,
                        (tile + 1) % columns > 0 ? tile + 1 : -1))
                .filter(next -> next >= 0 && next < size() && areas[next] == 0)
                .forEach(grown::set);
        return grown;
    }

    /** Some tiles as polygons, whether their ground is free or not. */
    Geometry outline(IntPredicate chosen) {
        var strips = new ArrayList<Geometry>();
        for (int row = 0; row < rows; row++) {
            for (int from = 0, to = 0; from < columns; from = ++to) {
                while (to < columns && chosen.test(row * columns + to)) {
                    to++;
                }
                if (to > from) {
                    strips.add(FACTORY.toGeometry(new Envelope(from, to, row, row + 1)));
                }
            }
        }
        if (strips.isEmpty()) {
            return FACTORY.createPolygon();
        }
        // In whole numbers the union is exact.
        Geometry outline = DouglasPeuckerSimplifier.simplify(OverlayNGRobust.union(strips), 1e-6);
        Coordinate along = axes.along();
        Coordinate origin = point(0, 0);
        return new AffineTransformation(
                        length * along.x, -width * along.y, origin.x, length * along.y, width * along.x, origin.y)
                .transform(outline);
    }
}
