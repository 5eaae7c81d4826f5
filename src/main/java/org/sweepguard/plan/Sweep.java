package org.sweepguard.plan;

import java.util.List;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/** The sweep that a coordinator has in mind, in working metres. Headings are compass degrees. */
public sealed interface Sweep {
    /** Whether the frontiers come in the opposite order. */
    boolean reverse();

    /** A straight frontier that moves toward the heading, or toward the best one if it is empty. */
    record Linear(OptionalDouble heading, boolean reverse) implements Sweep {}

    /** A circle that grows from the centre. */
    record Circular(Coordinate center, boolean reverse) implements Sweep {}

    /** A ray that makes one clockwise turn from the heading, or from the best one if it is empty. */
    record Radial(Coordinate center, OptionalDouble heading, boolean reverse) implements Sweep {}

    /** A frontier that moves through the lines in their order; a single line moves toward the heading. */
    record Fronts(List<LineString> lines, double heading, boolean reverse) implements Sweep {}
}
