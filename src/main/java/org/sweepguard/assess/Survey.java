package org.sweepguard.assess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.sweepguard.job.Job;
import org.sweepguard.sight.Sight;
import org.sweepguard.sight.WallPoints;
import org.sweepguard.space.FreeSpace;

/**
 * Maps the detection of the whole free space. Squares are sampled at their corners and along the walls in them, and
 * quartered wherever the promise is at stake. A square that is not smooth takes the lowest of its samples. No node is
 * below every sample near it, so ground that lies exactly on the promise is no gap.
 */
final class Survey {
    /** Probability by which rounding may leave a point under the promise. */
    static final double ROUNDING = 1e-4;

    /** Detection above this needs no more looking, since it is well inside the top band. */
    private static final double PLENTY = 0.93;

    /** Samples of one square that differ by more than this have an edge between them, such as a shadow's. */
    private static final double ABRUPT = 0.2;

    /** An odd multiplier spreads the keys of a lattice over a hash table. */
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private final Sight sight;
    private final Inside inside;
    private final Raster raster;
    private final int side;
    private final double promise;
    private final double enough;
    private final Map<Long, List<Coordinate>> besideWalls = new HashMap<>();

    /** Samples at the nodes of two rows of squares. */
    private Map<Long, Node> nodes = new HashMap<>();

    private Map<Long, Node> earlierNodes = new HashMap<>();

    /** A node's detection, NaN off the free space, and the lowest that was found within some nodes of it. */
    private record Node(double value, int within, Spot lowest) {}

    private record Spot(double x, double y, double value) {}

    private Survey(FreeSpace space, Sight sight, double promise, double step, int side) {
        this.sight = sight;
        this.side = side;
        this.promise = promise - ROUNDING;
        enough = Math.min(1 - ROUNDING / 2, Math.max(PLENTY, (1 + promise) / 2));
        raster = new Raster(space.bounds(), step);
        inside = new Inside(space.rings(), raster);
    }

    /** Takes the metres between nodes, and the nodes along the side of the largest squares, a power of two. */
    static Raster of(FreeSpace space, Sight sight, double promise, double step, int side, Job job) {
        var survey = new Survey(space, sight, promise, step, side);
        double beside = Math.min(WallPoints.BESIDE, step / 4);
        survey.file(WallPoints.along(space, step, beside));
        survey.file(WallPoints.byCorners(space, beside));
        survey.map(job);
        return survey.raster;
    }

    /** Files places under their squares. */
    private void file(List<Coordinate> places) {
        for (Coordinate place : places) {
            besideWalls
                    .computeIfAbsent(
                            raster.key(raster.column(place.x) / side * side, raster.row(place.y) / side * side),
                            square -> new ArrayList<>(side))
                    .add(place);
        }
    }

    private void map(Job job) {
        var walled = new TreeSet<>(besideWalls.keySet());
        for (int row = 0; row + side < raster.rows(); row += side) {
            job.progress("Mapping the detection", 0.2 + 0.3 * row / raster.rows());
            long start = raster.key(0, row);
            var columns = new TreeSet<Integer>();
            walled.subSet(start, raster.key(0, row + 1)).forEach(key -> columns.add((int) (key - start)));
            inside.addSquares(row, side, columns);
            inside.addSquares(row + side, side, columns);
            for (int column : columns) {
                square(column, row, side, besideWalls.getOrDefault(start + column, List.of()));
            }
            earlierNodes = nodes;
            nodes = new HashMap<>();
        }
    }

    private void square(int column, int row, int size, List<Coordinate> walls) {
        Node[] corners = {
            node(column, row, size),
            node(column + size, row, size),
            node(column, row + size, size),
            node(column + size, row + size, size)
        };
        var box = new Envelope(raster.x(column), raster.x(column + size), raster.y(row), raster.y(row + size));
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        double doubt = low;
        boolean open = walls.isEmpty();
        for (Node corner : corners) {
            open &= !Double.isNaN(corner.value);
            if (!Double.isNaN(corner.value)) {
                low = Math.min(low, corner.value);
                high = Math.max(high, corner.value);
                if (size > 1 || box.contains(corner.lowest.x, corner.lowest.y)) {
                    doubt = Math.min(doubt, corner.lowest.value);
                }
            }
        }
        for (Coordinate place : walls) {
            double value = besideWall(place);
            if (!Double.isNaN(value)) {
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
        }
        if (size > 1 && (high < low ? !walls.isEmpty() : Math.min(low, doubt) < promise && high >= promise)) {
            quarter(column, row, size / 2, walls);
        } else if (low >= promise && doubt < promise) {
            fill(column, row, size, doubt);
        } else if (open && (high - low < ABRUPT || size == 1)) {
            blend(column, row, size, corners);
        } else if (low <= high) {
            fill(column, row, size, low);
        }
    }

    private void quarter(int column, int row, int half, List<Coordinate> walls) {
        for (int i = 0; i < 4; i++) {
            int left = column + i % 2 * half;
            int bottom = row + i / 2 * half;
            square(left, bottom, half, within(walls, left, bottom, half));
        }
    }

    private List<Coordinate> within(List<Coordinate> places, int column, int row, int size) {
        return places.isEmpty()
                ? places
                : places.stream()
                        .filter(place -> raster.column(place.x) / size == column / size
                                && raster.row(place.y) / size == row / size)
                        .toList();
    }

    /** NaN where the ground is thinner than the place is from its wall. The place's z remembers its value. */
    private double besideWall(Coordinate place) {
        if (Double.isNaN(place.z)) {
            double value = sight.detection(place.x, place.y, enough);
            place.z = value >= promise || inside.contains(place) ? value : -1;
        }
        return place.z < 0 ? Double.NaN : place.z;
    }

    private Node node(int column, int row, int size) {
        long key = raster.key(column, row) * SCATTER;
        Node node = nodes.get(key);
        node = node == null ? earlierNodes.get(key) : node;
        // A shortfall that was found farther off than this square reaches may hide a nearer one.
        if (node == null || (node.within > size && node.value >= promise && node.lowest.value < promise)) {
            node = sample(column, row, size);
            nodes.put(key, node);
        }
        return node;
    }

    private Node sample(int column, int row, int size) {
        double x = raster.x(column);
        double y = raster.y(row);
        double value = inside.contains(column, row) ? sight.detection(x, y, enough) : Double.NaN;
        var lowest = new Spot(x, y, value);
        if (value >= promise) {
            for (Coordinate doubt : sight.doubts(0.75 * size * raster.step)) {
                double there = lowest.value < promise ? 1 : sight.detection(doubt.x, doubt.y, enough);
                // Past an open edge there is no gap.
                lowest = there < lowest.value && (there >= promise || inside.contains(doubt))
                        ? new Spot(doubt.x, doubt.y, there)
                        : lowest;
            }
        }
        return new Node(value, size, lowest);
    }

    private void fill(int column, int row, int size, double value) {
        for (int j = 0; j <= size; j++) {
            for (int i = 0; i <= size; i++) {
                raster.lower(column + i, row + j, value);
            }
        }
    }

    private void blend(int column, int row, int size, Node[] corners) {
        for (int j = 0; j <= size; j++) {
            double left = corners[0].value + (corners[2].value - corners[0].value) * j / size;
            double right = corners[1].value + (corners[3].value - corners[1].value) * j / size;
            for (int i = 0; i <= size; i++) {
                raster.lower(column + i, row + j, left + (right - left) * i / size);
            }
        }
    }
}
