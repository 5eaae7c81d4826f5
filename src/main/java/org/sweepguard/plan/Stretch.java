package org.sweepguard.plan;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/**
 * One connected part of a drawn frontier, with the robots on it.
 *
 * @param frontier the frontier's number, from 1
 * @param length metres along the frontier
 * @param worstProbability the lowest probability of detection on it
 */
public record Stretch(
        int frontier,
        double progress,
        int cell,
        LineString line,
        double length,
        double worstProbability,
        List<Position> positions) {
    /** Where a robot stands. */
    public record Position(int robot, Coordinate point) {}
}
