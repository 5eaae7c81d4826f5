package org.sweepguard.sight;

import static org.sweepguard.sight.Sight.OFF_TRACK;

import org.sweepguard.collect.IntList;

/** What the walls let one point see of the tracks. For one thread. */
final class Walls {
    /** Metres along a track by which a look clears the edge of a shadow. */
    private static final double CLEAR = 1e-3;

    private final Segments walls;
    private final Segments tracks;

    /** The walls that have hidden something from this point. They are likely to hide more, and quick to try. */
    private final IntList known = new IntList();

    private double x;
    private double y;

    /** The nearest place that has been seen since {@link #lookWithin}, from the point. */
    double seenX;

    double seenY;

    /** The square of its distance, or else of the limit. */
    double seenSquared;

    Walls(Segments walls, Segments tracks) {
        this.walls = walls;
        this.tracks = tracks;
    }

    void standAt(double x, double y) {
        this.x = x;
        this.y = y;
        known.clear();
    }

    void lookWithin(double squaredLimit) {
        seenSquared = squaredLimit;
    }

    /** Notes the nearest place in sight on a segment of track, if it is nearer than any so far. */
    void lookAt(int segment) {
        double startX = tracks.x(segment, 0) - x;
        double startY = tracks.y(segment, 0) - y;
        double dx = tracks.x(segment, 1) - tracks.x(segment, 0);
        double dy = tracks.y(segment, 1) - tracks.y(segment, 0);
        double foot = tracks.foot(segment, x, y);
        double footX = startX + foot * dx;
        double footY = startY + foot * dy;
        int wall = look(footX, footY);
        if (wall >= 0) {
            double length = Math.sqrt(dx * dx + dy * dy);
            slide(wall, footX, footY, dx / length, dy / length, (1 - foot) * length);
            slide(wall, footX, footY, -dx / length, -dy / length, foot * length);
        }
    }

    /** Goes along a track from a hidden place, past one shadow after another, until it comes into sight. */
    private void slide(int first, double fromX, double fromY, double alongX, double alongY, double length) {
        double clear = CLEAR;
        int wall = first;
        for (double gone = 0; wall >= 0 && gone < length; ) {
            double out = outOfShadow(wall, fromX, fromY, alongX, alongY, gone - clear);
            if (out > length) {
                return;
            }
            gone = Math.min(length, Math.max(gone, out) + clear);
            int next = look(fromX + gone * alongX, fromY + gone * alongY);
            // Seen at a slant, the edge of a shadow is blurred by rounding.
            clear = next == wall ? 2 * clear : CLEAR;
            wall = next;
        }
    }

    /** The first metres from some on at which a track passes an end of a wall, or comes out in front of it. */
    private double outOfShadow(int wall, double fromX, double fromY, double alongX, double alongY, double after) {
        double out = Double.POSITIVE_INFINITY;
        double turn = fromX * alongY - fromY * alongX;
        double wallX = walls.x(wall, 1) - walls.x(wall, 0);
        double wallY = walls.y(wall, 1) - walls.y(wall, 0);
        double startX = walls.x(wall, 0) - x;
        double startY = walls.y(wall, 0) - y;
        int ahead = turn * (startX * wallY - startY * wallX) > 0 ? 1 : 0;
        double endX = startX + ahead * wallX;
        double endY = startY + ahead * wallY;
        double closing = endX * alongY - endY * alongX;
        if (closing * turn > 0) {
            out = (fromX * endY - fromY * endX) / closing;
        }
        double through = ((startX - fromX) * wallY - (startY - fromY) * wallX) / (alongX * wallY - alongY * wallX);
        return through > after && through < out ? through : out;
    }

    /** Returns the wall that hides a place, or -1 if it is in sight or too far to matter. */
    private int look(double toX, double toY) {
        double squared = toX * toX + toY * toY;
        if (squared >= seenSquared) {
            return -1;
        }
        double metres = Math.sqrt(squared);
        int wall = metres > OFF_TRACK ? hiding(toX / metres, toY / metres, metres) : -1;
        if (wall < 0) {
            seenX = toX;
            seenY = toY;
            seenSquared = squared;
        }
        return wall;
    }

    /** A wall that hides what lies some metres off in a unit direction, or -1. */
    int hiding(double alongX, double alongY, double metres) {
        for (int i = known.size() - 1; i >= 0; i--) {
            double at = walls.crossing(known.get(i), x, y, alongX, alongY);
            if (at >= 0 && at <= metres - OFF_TRACK) {
                return known.get(i);
            }
        }
        int wall = walls.first(x, y, alongX, alongY, metres - OFF_TRACK);
        if (wall >= 0) {
            known.add(wall);
        }
        return wall;
    }

    /** The metres to the first wall in a unit direction, or the limit if that is less. */
    double clearFor(double alongX, double alongY, double limit) {
        int wall = walls.first(x, y, alongX, alongY, limit);
        return wall < 0 ? limit : walls.crossing(wall, x, y, alongX, alongY);
    }
}
