package org.sweepguard.plan;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.decompose.Extent;
import org.sweepguard.schedule.Schedule;
import org.sweepguard.sight.WallPoints;

/** Points spread over the cells of a straight sweep, at which to judge a plan. They are the same on every run. */
final class Probes {
    /** Points at which every mean is taken: enough to have it within about 0.002. */
    static final int FOR_MEAN = 10_000;

    /** The golden ratio's multiples spread most evenly over an interval. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private static final int PARTS = 8;

    private Probes() {}

    /** About so many points, each standing for the same area; at least one. */
    static List<Coordinate> anywhere(Decomposition cells, int count) {
        Schedule schedule = cells.schedule();
        double each = cells.space().area() / count;
        var points = new ArrayList<Coordinate>();
        double owed = each / 2;
        for (int cell = 0; cell < cells.size(); cell++) {
            double span = cells.end(cell) - cells.start(cell);
            int parts = (int) Math.min(count, PARTS * Math.ceil(span * cells.longest(cell) / each));
            for (int part = 0; part < parts; part++) {
                double t = cells.start(cell) + span * (part + 0.5) / parts;
                Extent stretch = cells.extent(cell, t);
                for (owed += stretch.width() * span / parts; owed >= each; owed -= each) {
                    points.add(schedule.point(t, stretch.low() + stretch.width() * ((points.size() + 1) * GOLDEN % 1)));
                }
            }
        }
        return points.isEmpty() ? besideWalls(cells, 2) : points;
    }

    /** Points just inside the walls, where plans go wrong. */
    static List<Coordinate> besideWalls(Decomposition cells, int count) {
        var points = new ArrayList<Coordinate>();
        for (int i = 0; i < count; i++) {
            int cell = (int) ((long) i * cells.size() / count);
            double t = cells.start(cell) + (cells.end(cell) - cells.start(cell)) * ((i + 1) * GOLDEN % 1);
            Extent stretch = cells.extent(cell, t);
            double margin = Math.min(WallPoints.BESIDE, stretch.width() / 2);
            points.add(cells.schedule().point(t, i % 2 == 0 ? stretch.low() + margin : stretch.high() - margin));
        }
        return points;
    }
}
