package org.sweepguard.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.sweepguard.collect.DoubleList;

/** Cuts straight edges where they pass from one quad of a band to another. */
final class Crossings {
    /** Metres below which a part of an edge is not worth its own wall. */
    private static final double SHORTEST = 1e-6;

    /** A quad, by its strip and its place in that. */
    record Tile(int strip, int index, Quad quad) {}

    /** A part of an edge that lies in one quad. */
    record Part(Tile tile, Coordinate from, Coordinate to) {}

    private final Band band;
    private final HPRtree tiles = new HPRtree();

    Crossings(Band band) {
        this.band = band;
        for (int strip = 0; strip < band.strips.size(); strip++) {
            List<Quad> quads = band.strips.get(strip);
            for (int index = 0; index < quads.size(); index++) {
                Envelope box = CoordinateArrays.envelope(quads.get(index).corners());
                box.expandBy(Band.REACH);
                tiles.insert(box, new Tile(strip, index, quads.get(index)));
            }
        }
    }

    /** The edge's parts in order. Refuses an edge that leaves the band. */
    List<Part> parts(Coordinate from, Coordinate to) {
        double length = from.distance(to);
        var cuts = new DoubleList();
        cuts.add(1);
        for (Object found : tiles.query(new Envelope(from, to))) {
            Coordinate[] corners = ((Tile) found).quad.corners();
            for (int i = 0; i < 4; i++) {
                double cut = crossing(from, to, corners[i], corners[i + 1]);
                if (cut * length > SHORTEST && (1 - cut) * length > SHORTEST) {
                    cuts.add(cut);
                }
            }
        }
        double[] sorted = cuts.toArray();
        Arrays.sort(sorted);
        var parts = new ArrayList<Part>();
        Coordinate start = from;
        for (double cut : sorted) {
            Coordinate end = cut == 1 ? to : new LineSegment(from, to).pointAlong(cut);
            if (cut == 1 || end.distance(start) > SHORTEST) {
                parts.add(new Part(tileOf(start, end), start, end));
                start = end;
            }
        }
        return parts;
    }

    /** The fraction of the edge at which it crosses a side, or NaN. */
    private static double crossing(Coordinate from, Coordinate to, Coordinate a, Coordinate b) {
        double ex = to.x - from.x;
        double ey = to.y - from.y;
        double sx = b.x - a.x;
        double sy = b.y - a.y;
        double cross = ex * sy - ey * sx;
        double onSide = ((a.x - from.x) * ey - (a.y - from.y) * ex) / cross;
        boolean meets = (Math.abs(onSide - 0.5) - 0.5) * Math.sqrt(sx * sx + sy * sy) <= 2 * Band.REACH;
        return meets ? ((a.x - from.x) * sy - (a.y - from.y) * sx) / cross : Double.NaN;
    }

    private Tile tileOf(Coordinate from, Coordinate to) {
        Coordinate middle = LineSegment.midPoint(from, to);
        Tile best = null;
        double least = Band.REACH;
        for (Object found : tiles.query(new Envelope(middle))) {
            Tile tile = (Tile) found;
            double outside = tile.quad.outside(middle);
            if (outside < least) {
                least = outside;
                best = tile;
            }
        }
        if (best == null) {
            throw band.unreached(middle);
        }
        for (Coordinate end : List.of(from, to)) {
            if (best.quad.outside(end) > 2 * Band.REACH) {
                throw band.unreached(end);
            }
        }
        return best;
    }
}
