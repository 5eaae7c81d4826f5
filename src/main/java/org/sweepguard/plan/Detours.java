package org.sweepguard.plan;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Job;

/** What it costs to send one more robot through each cell than it needs. */
final class Detours {
    private Detours() {}

    /** Metres: the way from the tip that makes the cell's first junction to the tip that makes its last. */
    static double[] of(Decomposition cells, Job job) {
        var tips = new Coordinate[cells.junctions()];
        Arrays.setAll(tips, junction -> tip(cells, junction, job));
        double[] metres = new double[cells.size()];
        for (int cell = 0; cell < metres.length; cell++) {
            if (cells.from(cell) != Decomposition.NONE && cells.to(cell) != Decomposition.NONE) {
                double d = tips[cells.from(cell)].distance(tips[cells.to(cell)]);
                double t = (cells.start(cell) + cells.end(cell)) / 2;
                double f = (cells.end(cell) - cells.start(cell))
                        * cells.schedule().gain(t, cells.extent(cell, t).middle());
                metres[cell] = f + (d - f > 0 ? d - f : 0) * Integer.getInteger("lat", 100) / 100.0;
            }
        }
        return metres;
    }

    private static Coordinate tip(Decomposition cells, int junction, Job job) {
        job.tick();
        int[] parents = cells.parents(junction);
        int[] children = cells.children(junction);
        int[] side = parents.length > children.length ? parents : children;
        double t = cells.start(children[0]);
        double lowest = Double.POSITIVE_INFINITY;
        for (int cell : side) {
            lowest = Math.min(lowest, cells.extent(cell, t).high());
        }
        return cells.schedule().point(t, lowest);
    }
}
