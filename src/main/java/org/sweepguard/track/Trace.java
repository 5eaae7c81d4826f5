package org.sweepguard.track;

import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.collect.DoubleList;

/** A leg while it is being drawn, with more vertices than it will keep. */
final class Trace {
    private static final int X = 0;
    private static final int Y = 1;
    private static final int SECONDS = 2;
    private static final int ALONG_X = 3;
    private static final int ALONG_Y = 4;
    private static final int OFF_TRACK = 5;
    private static final int ASIDE = 6;
    private static final int AHEAD = 7;
    private static final int FIELDS = 8;

    /**
     * The metres by which a step may be missed when a vertex is left out.
     *
     * @param offTrack in any direction
     * @param aside along a frontier, where the track crosses it
     * @param ahead square to the frontier, at any one second
     */
    record Play(double offTrack, double aside, double ahead) {
        static final Play ANY = new Play(Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE);
    }

    private final DoubleList values = new DoubleList(4 * FIELDS);

    Trace(Coordinate start, double seconds) {
        add(start, seconds, new Coordinate(0, 0), Play.ANY);
    }

    /** Adds a vertex, with the unit vector along the frontier there, and the play of the step to it. */
    void add(Coordinate point, double seconds, Coordinate along, Play play) {
        values.add(point.x);
        values.add(point.y);
        values.add(seconds);
        values.add(along.x);
        values.add(along.y);
        values.add(play.offTrack);
        values.add(play.aside);
        values.add(play.ahead);
    }

    /** Stands still until some second, if that is yet to come. */
    void waitUntil(double seconds) {
        if (seconds > get(last(), SECONDS)) {
            add(end(), seconds, new Coordinate(get(last(), ALONG_X), get(last(), ALONG_Y)), Play.ANY);
        }
    }

    void delay(double seconds) {
        for (int vertex = 0; vertex <= last(); vertex++) {
            values.set(FIELDS * vertex + SECONDS, get(vertex, SECONDS) + seconds);
        }
    }

    Coordinate end() {
        return new Coordinate(get(last(), X), get(last(), Y));
    }

    /**
     * Few vertices that keep every step within its play, as x, y and seconds: at least two, each as far on as it
     * can be. Leaving a vertex out never raises the speed.
     *
     * @param shortestWait the seconds of a wait whose ends stay, or it could turn into a creep
     * @param outOfStep the metres that the robot may be from where the clock has it
     */
    double[] thinned(double shortestWait, double outOfStep) {
        var kept = new DoubleList();
        keep(kept, 0);
        int from = 0;
        for (int start = 0, end = 0; start <= last(); start = ++end) {
            while (end < last() && get(end + 1, X) == get(start, X) && get(end + 1, Y) == get(start, Y)) {
                end++;
            }
            boolean waits = get(end, SECONDS) - get(start, SECONDS) > shortestWait;
            int goal = waits ? start : end == last() ? end : from;
            while (from < goal) {
                from = reach(from, goal, outOfStep);
                keep(kept, from);
            }
            if (waits) {
                from = end;
                keep(kept, from);
            }
        }
        if (last() == 0) {
            keep(kept, 0);
        }
        return kept.toArray();
    }

    private void keep(DoubleList kept, int vertex) {
        kept.add(get(vertex, X));
        kept.add(get(vertex, Y));
        kept.add(get(vertex, SECONDS));
    }

    /** A far vertex, up to a goal, that one step can reach: found by doubling, and then by bisection. */
    private int reach(int from, int goal, double outOfStep) {
        int good = from + 1;
        for (int bad = goal + 1; bad - good > 1; ) {
            int to = bad > goal ? Math.min(goal, 2 * good - from) : (good + bad) >>> 1;
            if (fits(from, to, outOfStep)) {
                good = to;
            } else {
                bad = to;
            }
        }
        return good;
    }

    /** Whether one steady step can stand for all those between two vertices. */
    private boolean fits(int from, int to, double outOfStep) {
        double dx = get(to, X) - get(from, X);
        double dy = get(to, Y) - get(from, Y);
        double length = length(dx, dy);
        double duration = get(to, SECONDS) - get(from, SECONDS);
        for (int i = from + 1; i < to; i++) {
            double px = get(i, X) - get(from, X);
            double py = get(i, Y) - get(from, Y);
            double nearest = length > 0 ? Math.max(0, Math.min(1, (px * dx + py * dy) / (length * length))) : 0;
            double due = duration > 0 ? (get(i, SECONDS) - get(from, SECONDS)) / duration : 0;
            double off = length(px - nearest * dx, py - nearest * dy);
            // A step that is nearly parallel to the frontier crosses it far from where it should.
            double aside = off * Stride.magnification(length, advance(i, dx, dy));
            if (off > play(i, OFF_TRACK)
                    || aside > play(i, ASIDE)
                    || advance(i, px - due * dx, py - due * dy) > play(i, AHEAD)
                    || Math.abs(due - nearest) * length > outOfStep) {
                return false;
            }
        }
        return true;
    }

    /** How much of a move is square to the frontier at a vertex. */
    private double advance(int vertex, double dx, double dy) {
        return Math.abs(dx * get(vertex, ALONG_Y) - dy * get(vertex, ALONG_X));
    }

    /** The less of the steps to and from a vertex. */
    private double play(int vertex, int field) {
        return Math.min(get(vertex, field), get(vertex + 1, field));
    }

    private static double length(double dx, double dy) {
        return Math.sqrt(dx * dx + dy * dy);
    }

    private int last() {
        return values.size() / FIELDS - 1;
    }

    private double get(int vertex, int field) {
        return values.get(FIELDS * vertex + field);
    }
}
