package org.sweepguard.team;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.Intersection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.space.Plane;
import org.sweepguard.transit.Router;

/**
 * A taut way hugs a rounded corner, such as a clearance makes, in many tiny steps. Where there is room, this passes the
 * corner in one turn, a little outside it.
 */
record Corners(Walls walls, Router router) {
    /** Metres beyond the meeting of the tangents, so that the new steps leave the walls that they start on. */
    private static final double OUTSIDE = 0.4;

    /** The cosine of the sharpest turn, about 100 degrees: the tangents of a sharper one meet far out. */
    private static final double SHARPEST = -0.2;

    List<Coordinate> widened(List<Coordinate> taut, int piece) {
        if (taut.size() < 4) {
            return taut;
        }
        var way = new ArrayList<>(taut);
        for (int from = 0; from + 3 < way.size(); from++) {
            int to = from + 2;
            while (to + 1 < way.size()
                    && Plane.distance(way.get(to - 1), way.get(to)) < Smoothing.SHORTEST
                    && cosine(way, from, to) > SHARPEST) {
                to++;
            }
            if (to > from + 2) {
                List<Coordinate> corner = way.subList(from + 1, to);
                turningPoint(way.subList(from, to + 1), piece).ifPresent(point -> {
                    corner.clear();
                    corner.add(point);
                });
            }
        }
        return way;
    }

    /** Of the angle between the steps that leave two vertices. */
    private static double cosine(List<Coordinate> way, int first, int second) {
        return Math.cos(new LineSegment(way.get(first), way.get(first + 1)).angle()
                - new LineSegment(way.get(second), way.get(second + 1)).angle());
    }

    private Optional<Coordinate> turningPoint(List<Coordinate> part, int piece) {
        Coordinate start = part.get(0);
        Coordinate end = part.get(part.size() - 1);
        var chord = new LineSegment(part.get(1), part.get(part.size() - 2));
        Coordinate meeting = Intersection.intersection(start, chord.p0, chord.p1, end);
        if (meeting == null
                || chord.distance(meeting) > chord.getLength()
                || chord.distancePerpendicular(meeting) == 0) {
            return Optional.empty();
        }
        Coordinate foot = chord.project(meeting);
        Coordinate point = new LineSegment(foot, meeting).pointAlong(1 + OUTSIDE / foot.distance(meeting));
        return walls.leaveFree(start, point, router, piece) && walls.leaveFree(point, end, router, piece)
                ? Optional.of(point)
                : Optional.empty();
    }
}
