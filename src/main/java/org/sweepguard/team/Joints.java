package org.sweepguard.team;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.space.Plane;
import org.sweepguard.transit.Router;

/**
 * Takes the short steps out of a way between two lanes. {@link Smoothing} does more, but only for one route, and the
 * robots' own routes join the lanes anew. Here a turn of the way may move or go, and a lane may run on past its end, so
 * no lane loses any of its line.
 */
record Joints(Walls walls, Router router, int piece) {
    /**
     * A vertex of the way, with the fixed one beside it.
     *
     * @param lane the last step of the lane that ends there, if one does; the joint then only moves on along that
     */
    private record Joint(
            Coordinate point, Coordinate anchor, @Nullable LineSegment lane) {
        List<Coordinate> places() {
            return lane == null
                    ? Smoothing.around(point)
                    : Stream.concat(Stream.of(point), Smoothing.beyond(lane).stream())
                            .toList();
        }

        /** Whether the step from the anchor to a place would be long enough; that of a lane only grows. */
        boolean suits(Coordinate place) {
            return lane != null || Plane.distance(anchor, place) >= Smoothing.SHORTEST;
        }
    }

    /** Takes the last step of the lane at each end of the way. The lanes' ends stay its first and last vertex. */
    List<Coordinate> eased(List<Coordinate> way, LineSegment from, LineSegment to) {
        var line = new ArrayList<>(way);
        line.add(0, from.p1);
        line.add(to.p1);
        for (int i = 2; i + 1 < line.size(); i++) {
            double step = Plane.distance(line.get(i - 1), line.get(i));
            if (step >= LaneGraph.SAME && step < Smoothing.SHORTEST) {
                var first = new Joint(line.get(i - 1), line.get(i - 2), i == 2 ? from : null);
                var second = new Joint(line.get(i), line.get(i + 1), i + 2 == line.size() ? to : null);
                List<Coordinate> better = better(first, second).orElse(List.of(first.point, second.point));
                line.subList(i - 1, i + 1).clear();
                line.addAll(i - 1, better);
                i += better.size() - 2;
            }
        }
        return line;
    }

    /** The one or two vertices that stand for two joints with the least detour. */
    private Optional<List<Coordinate>> better(Joint first, Joint second) {
        ToDoubleFunction<LineSegment> length = step -> Plane.distance(first.anchor, step.p0)
                + Plane.distance(step.p0, step.p1)
                + Plane.distance(step.p1, second.anchor);
        double most = length.applyAsDouble(new LineSegment(first.point, second.point)) + Smoothing.FOR_SHORT;
        return Stream.concat(merged(first, second).map(place -> new LineSegment(place, place)), moved(first, second))
                .filter(step -> first.suits(step.p0) && second.suits(step.p1) && length.applyAsDouble(step) <= most)
                .sorted(Comparator.comparingDouble(length))
                .filter(step -> isFree(step.p0, step.p1) && reaches(first, step.p0) && reaches(second, step.p1))
                .findFirst()
                .map(step -> step.p0.equals2D(step.p1) ? List.of(step.p0) : List.of(step.p0, step.p1));
    }

    private static Stream<Coordinate> merged(Joint first, Joint second) {
        if (first.lane == null || second.lane == null) {
            return (first.lane == null ? second : first).places().stream();
        }
        LineSegment a = first.lane;
        LineSegment b = second.lane;
        return Stream.ofNullable(a.lineIntersection(b))
                .filter(meeting -> a.projectionFactor(meeting) >= 1 && b.projectionFactor(meeting) >= 1);
    }

    /** Both move only if one is the end of a lane, which has few places. */
    private static Stream<LineSegment> moved(Joint first, Joint second) {
        List<Coordinate> ends = second.places();
        return first.places().stream()
                .flatMap(start -> ends.stream()
                        .filter(end -> first.lane != null
                                || second.lane != null
                                || start.equals2D(first.point)
                                || end.equals2D(second.point))
                        .filter(end -> Plane.distance(start, end) >= Smoothing.SHORTEST)
                        .map(end -> new LineSegment(start, end)));
    }

    private boolean reaches(Joint joint, Coordinate place) {
        return place.equals2D(joint.point) || isFree(joint.anchor, place);
    }

    private boolean isFree(Coordinate from, Coordinate to) {
        return from.equals2D(to) || walls.leaveFree(from, to, router, piece);
    }
}
