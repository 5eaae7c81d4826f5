package org.sweepguard.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Job;
import org.sweepguard.sight.Sight;
import org.sweepguard.sight.WallPoints;
import org.sweepguard.space.FreeSpace;

/**
 * Warns where a drawn front bends round a corner. The promise is measured along the frontier, but nobody sees round a
 * corner. Every shadow begins at a wall, so the ground is judged behind each corner and along the walls.
 */
final class BlindSpots {
    /** Points along the walls: so many in the widest gap between two robots, but no more than the second in all. */
    private static final int SAMPLES = 24;

    private static final double MOST_SAMPLES = 200_000;
    private static final int PLACES_NAMED = 5;

    /** A shortfall in probability that is not worth a warning. */
    private static final double SLACK = 5e-4;

    private record Shortfall(Coordinate point, double detection) {}

    private BlindSpots() {}

    static void warn(Fleet fleet, Sight sight, Job job) {
        FreeSpace space = fleet.layout.cells.space();
        double apart = Math.min(fleet.spacing.gap(), space.bounds().getDiameter() / 8) / SAMPLES;
        List<Coordinate> points = WallPoints.byCorners(space, WallPoints.BESIDE);
        points.addAll(
                WallPoints.along(space, Math.max(apart, WallPoints.length(space) / MOST_SAMPLES), WallPoints.BESIDE));
        var shortfalls = new ArrayList<Shortfall>();
        for (Coordinate point : points) {
            double detection = sight.detection(point.x, point.y, fleet.probability);
            if (detection < fleet.probability - SLACK && sight.isClearOfWalls(point)) {
                shortfalls.add(new Shortfall(point, detection));
            }
        }
        if (shortfalls.isEmpty()) {
            return;
        }
        shortfalls.sort(Comparator.comparingDouble(Shortfall::detection));
        Shortfall worst = shortfalls.get(0);
        var places = new ArrayList<String>();
        while (!shortfalls.isEmpty() && places.size() < PLACES_NAMED) {
            Coordinate place = shortfalls.get(0).point;
            places.add(job.place(place));
            shortfalls.removeIf(other -> other.point.distance(place) < fleet.spacing.gap() / 2);
        }
        job.warn(String.format(
                Locale.ROOT,
                "fronts: the frontier bends round a corner, which blocks the line of sight to the ground at %s, so detection there may be only %.3f. Search round %s%s separately, or draw the fronts straighter there.",
                places.get(0),
                worst.detection,
                String.join("; ", places),
                shortfalls.isEmpty() ? "" : " and other such corners"));
    }
}
