package org.sweepguard.allocate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.collect.IntList;
import org.sweepguard.collect.Order;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.decompose.Extent;
import org.sweepguard.job.Job;
import org.sweepguard.schedule.Schedule;
import org.sweepguard.sensor.Spacing;

/**
 * The ways that extra robots can take, with their lengths. The cell graph alone cannot tell which side of a house is
 * nearer, so each junction becomes a row of stops along its frontier, and each cell a bundle of rails between stops.
 * The first nodes are the junctions themselves, at the tips that make them.
 */
final class RouteGraph {
    /** A sideways metre adds less than a metre to a track, since the robot moves on meanwhile. */
    private static final double SIDEWAYS = 0.6;

    /** Stops are spread thinner where there would be more than about this many, and more than two to a cell. */
    private static final int MOST_STOPS = 60_000;

    final IntList from = new IntList();
    final IntList to = new IntList();
    final DoubleList metres = new DoubleList();

    /** The cell that each rail runs through, or -1 along a junction. */
    final IntList cellOf = new IntList();

    /** The junction of each node. */
    final IntList junctionOf = new IntList();

    private final Decomposition cells;
    private final Schedule schedule;
    private final double pitch;
    private final Extent[] starts;
    private final Extent[] ends;
    private final DoubleList places = new DoubleList();

    /** Each junction's nodes, in order along it. */
    private final int[][] stops;

    /** On a closed frontier, the middle of the arc that each junction spans; NaN if robots can slide right round. */
    private final double[] middles;

    RouteGraph(Decomposition cells, Spacing spacing, Job job) {
        this.cells = cells;
        schedule = cells.schedule();
        double total =
                IntStream.range(0, cells.size()).mapToDouble(cells::longest).sum();
        pitch = Math.max(spacing.gap(), total / Math.max(MOST_STOPS, 2 * cells.size()));
        starts = new Extent[cells.size()];
        ends = new Extent[cells.size()];
        for (int cell = 0; cell < starts.length; cell++) {
            job.tick();
            starts[cell] = cells.extent(cell, cells.start(cell));
            ends[cell] = cells.extent(cell, cells.end(cell));
        }
        stops = new int[cells.junctions()][];
        middles = new double[stops.length];
        Arrays.setAll(middles, junction -> middle(junction));
        for (int junction = 0; junction < stops.length; junction++) {
            int[] parents = cells.parents(junction);
            int[] children = cells.children(junction);
            boolean merge = parents.length > children.length || cells.isRing(children[0]);
            addNode(junction, tip(merge ? parents : children, merge ? ends : starts));
        }
        for (int junction = 0; junction < stops.length; junction++) {
            job.tick();
            addStops(junction);
        }
        for (int cell = 0; cell < starts.length; cell++) {
            job.tick();
            if (cells.from(cell) != Decomposition.NONE && cells.to(cell) != Decomposition.NONE) {
                addRails(cell, starts[cell], ends[cell]);
            }
        }
    }

    /**
     * The robots that each node has over, or lacks, when every cell has just its demand. A cell's robots stand evenly
     * along the longer of its ends, and keep their places at the other as far as it reaches.
     */
    long[] balance(int[] demand) {
        long[] balance = new long[junctionOf.size()];
        for (int cell = 0; cell < demand.length; cell++) {
            double first = starts[cell].width() * schedule.scale(cells.start(cell));
            double last = ends[cell].width() * schedule.scale(cells.end(cell));
            Extent longer = first > last ? starts[cell] : ends[cell];
            // Where the stops are far apart, the robots come to them in groups.
            long groups = (long) Math.min(demand[cell], 2 + Math.max(first, last) / pitch);
            for (long group = 0; group < groups; group++) {
                long robots = demand[cell] * (group + 1) / groups - demand[cell] * group / groups;
                double place = longer.low() + longer.width() * (group + 0.5) / groups;
                if (cells.from(cell) != Decomposition.NONE) {
                    balance[nearest(cells.from(cell), starts[cell].clamp(place))] -= robots;
                }
                if (cells.to(cell) != Decomposition.NONE) {
                    balance[nearest(cells.to(cell), ends[cell].clamp(place))] += robots;
                }
            }
        }
        return balance;
    }

    /** The two ends of an arc may be a house apart, yet the only way between them is right round. */
    private double middle(int junction) {
        int[] parents = cells.parents(junction);
        int[] children = cells.children(junction);
        int[] side = parents.length > children.length ? children : parents;
        Extent[] stretches = parents.length > children.length ? starts : ends;
        return side.length == 1 && !cells.isRing(side[0]) ? stretches[side[0]].middle() : Double.NaN;
    }

    /** The same place of a closed frontier, within half a turn of another if that is known. */
    private double near(double place, double middle) {
        double period = schedule.period();
        if (period == 0) {
            return place;
        }
        return place
                - period * (Double.isNaN(middle) ? Math.floor(place / period) : Math.rint((place - middle) / period));
    }

    /** The end of one stretch that comes nearest to the start of another. */
    private double tip(int[] side, Extent[] stretches) {
        double place = stretches[side[0]].high();
        double other = stretches[side[side.length > 1 ? 1 : 0]].low();
        double across = apart(stretches[side[0]].low(), stretches[side[side.length > 1 ? 1 : 0]].high());
        return apart(place, other) <= across ? place : stretches[side[0]].low();
    }

    private int addNode(int junction, double place) {
        junctionOf.add(junction);
        places.add(near(place, middles[junction]));
        return places.size() - 1;
    }

    /** Stops lie on a grid that only ever halves or doubles, so that a straight rail passes through stop after stop. */
    private double[] grid(Extent stretch, double t) {
        double unit = schedule.period() > 0 ? schedule.period() : 1;
        double step = Math.scalb(unit, Math.min(60, Math.getExponent(pitch / schedule.scale(t) / unit) + 1));
        long first = (long) Math.ceil(stretch.low() / step);
        double[] grid = new double[(int) Math.max(0, (long) Math.floor(stretch.high() / step) - first + 1)];
        Arrays.setAll(grid, i -> (first + i) * step);
        return grid;
    }

    private void addStops(int junction) {
        int[] parents = cells.parents(junction);
        int[] children = cells.children(junction);
        double t = cells.start(children[0]);
        var row = new IntList();
        row.add(junction);
        boolean merge = parents.length > children.length;
        for (int cell : merge ? children : parents) {
            for (double place : grid(merge ? starts[cell] : ends[cell], t)) {
                row.add(addNode(junction, place));
            }
        }
        double[] keys = new double[row.size()];
        Arrays.setAll(keys, i -> places.get(row.get(i)));
        int[] nodes = Order.of(keys);
        Arrays.setAll(nodes, i -> row.get(nodes[i]));
        stops[junction] = nodes;
        int links = isRound(junction) && nodes.length > 2 ? nodes.length : nodes.length - 1;
        for (int i = 0; i < links; i++) {
            int next = nodes[(i + 1) % nodes.length];
            double sideways = SIDEWAYS * apart(places.get(nodes[i]), places.get(next)) * schedule.scale(t);
            add(nodes[i], next, -1, sideways);
            add(next, nodes[i], -1, sideways);
        }
    }

    private boolean isRound(int junction) {
        return schedule.period() > 0 && Double.isNaN(middles[junction]);
    }

    private void addRails(int cell, Extent start, Extent end) {
        addRail(cell, cells.from(cell), cells.to(cell), start, end);
        for (double place : grid(start, cells.start(cell))) {
            addRail(cell, nearest(cells.from(cell), place), nearest(cells.to(cell), end.clamp(place)), start, end);
        }
        for (double place : grid(end, cells.end(cell))) {
            if (start.clamp(place) != place) {
                addRail(
                        cell,
                        nearest(cells.from(cell), start.clamp(place)),
                        nearest(cells.to(cell), place),
                        start,
                        end);
            }
        }
    }

    private void addRail(int cell, int tail, int head, Extent start, Extent end) {
        double scale = schedule.scale((cells.start(cell) + cells.end(cell)) / 2);
        double place = places.get(tail);
        double sideways = cells.isRing(cell)
                ? apart(place, places.get(head))
                : Math.abs(near(place, start.middle()) - near(places.get(head), end.middle()));
        add(tail, head, cell, cells.length(cell, place) + SIDEWAYS * scale * sideways);
    }

    private void add(int tail, int head, int cell, double length) {
        from.add(tail);
        to.add(head);
        cellOf.add(cell);
        metres.add(length);
    }

    private int nearest(int junction, double place) {
        int[] row = stops[junction];
        double wanted = near(place, middles[junction]);
        int above = 0;
        for (int last = row.length; above < last; ) {
            int middle = (above + last) >>> 1;
            above = places.get(row[middle]) < wanted ? middle + 1 : above;
            last = places.get(row[middle]) < wanted ? last : middle;
        }
        int low = row[isRound(junction) ? Math.floorMod(above - 1, row.length) : Math.max(0, above - 1)];
        int high = row[isRound(junction) ? above % row.length : Math.min(above, row.length - 1)];
        return apart(places.get(low), wanted) <= apart(places.get(high), wanted) ? low : high;
    }

    private double apart(double a, double b) {
        double period = schedule.period();
        return Math.abs(period == 0 ? a - b : a - b - period * Math.rint((a - b) / period));
    }
}
