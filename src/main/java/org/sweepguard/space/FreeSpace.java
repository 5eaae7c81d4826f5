package org.sweepguard.space;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Job;

/** The ground to sweep: the area less the obstacles. */
@SuppressWarnings("DoNotCallSuggester")
public final class FreeSpace {
    private FreeSpace() {}

    /**
     * Repairs the shapes, with a warning for each repair, and subtracts the obstacles from the area. A closed line in
     * the area is its outline. Lines and points among the obstacles take their width from the clearance.
     */
    public static FreeSpace of(List<Shape> area, List<Shape> obstacles, double clearance, double minGap, Job job) {
        throw new UnsupportedOperationException();
    }

    /** Square metres. */
    public double area() {
        throw new UnsupportedOperationException();
    }

    /** The centroid of the area, obstacles included. */
    public Coordinate centroid() {
        throw new UnsupportedOperationException();
    }

    public List<Unswept> unswept() {
        throw new UnsupportedOperationException();
    }
}
