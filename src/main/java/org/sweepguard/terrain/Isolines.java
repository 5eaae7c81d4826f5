package org.sweepguard.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;

/** The lines along which a function of the plane has one value, by marching squares. They end where it is NaN. */
@Internal
public final class Isolines {
    private final Envelope box;
    private final double step;
    private final int columns;
    private final double[] values;

    /** Samples the box, and up to a step beyond it. */
    public Isolines(DoubleBinaryOperator function, Envelope box, double step, Job job) {
        this.box = box;
        this.step = step;
        columns = (int) (box.getWidth() / step) + 2;
        values = new double[columns * ((int) (box.getHeight() / step) + 2)];
        for (int node = 0; node < values.length; node++) {
            job.tick();
            Coordinate place = place(node);
            values[node] = function.applyAsDouble(place.x, place.y);
        }
    }

    public DoubleSummaryStatistics range() {
        return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    }

    /** Each line has the greater values on its left. A ring repeats its first point. */
    public List<Coordinate[]> at(double level) {
        // A side is twice the node at its west or south end, plus 1 if it runs north.
        var next = new TreeMap<Integer, Integer>();
        for (int node = 0; node + columns + 1 < values.length; node++) {
            double sum = values[node] + values[node + 1] + values[node + columns] + values[node + columns + 1];
            if (node % columns < columns - 1 && !Double.isNaN(sum)) {
                cross(node, level, sum / 4 > level, next);
            }
        }
        Set<Integer> reached = new HashSet<>(next.values());
        var lines = new ArrayList<Coordinate[]>();
        for (int start : List.copyOf(next.keySet())) {
            if (!reached.contains(start)) {
                lines.add(follow(start, level, next));
            }
        }
        while (!next.isEmpty()) {
            lines.add(follow(next.firstKey(), level, next));
        }
        return lines;
    }

    /** Going anticlockwise round a square, a line starts where the values fall, and ends where they rise. */
    private void cross(int node, double level, boolean highMiddle, Map<Integer, Integer> next) {
        int[] corners = {node, node + 1, node + columns + 1, node + columns};
        int[] sides = {2 * node, 2 * (node + 1) + 1, 2 * (node + columns), 2 * node + 1};
        for (int from = 0; from < 4; from++) {
            if (values[corners[from]] > level && values[corners[(from + 1) % 4]] <= level) {
                int to = from;
                do {
                    to = (to + (highMiddle ? 1 : 3)) % 4;
                } while (values[corners[to]] > level || values[corners[(to + 1) % 4]] <= level);
                next.put(sides[from], sides[to]);
            }
        }
    }

    private Coordinate[] follow(int start, double level, Map<Integer, Integer> next) {
        var line = new ArrayList<Coordinate>();
        for (Integer side = start; side != null; side = next.remove(side)) {
            int node = side / 2;
            boolean north = side % 2 == 1;
            double along = step * (level - values[node]) / (values[node + (north ? columns : 1)] - values[node]);
            Coordinate from = place(node);
            line.add(north ? new Coordinate(from.x, from.y + along) : new Coordinate(from.x + along, from.y));
        }
        return line.toArray(Coordinate[]::new);
    }

    private Coordinate place(int node) {
        int row = node / columns;
        return new Coordinate(box.getMinX() + step * (node % columns), box.getMinY() + step * row);
    }
}
