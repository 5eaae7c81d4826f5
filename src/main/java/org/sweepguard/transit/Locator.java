package org.sweepguard.transit;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.sweepguard.collect.Groups;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.decompose.Profile;

/** Finds the spots of a mesh that points lie at, or nearest to. */
final class Locator {
    static final int ANY_PIECE = -1;

    /** Metres by which a point that is said to be in the free space may miss it. */
    private static final double MARGIN = 1e-3;

    /** Metres. */
    private static final double HAND = 0.1;

    private static final double FARTHEST_LANDING = 30;

    private final Mesh mesh;
    private final Decomposition cells;
    private final HPRtree index = new HPRtree();
    private final Groups byPiece;
    private final Coordinate origin;
    private final double alongX;
    private final double alongY;

    Locator(Mesh mesh) {
        this.mesh = mesh;
        cells = mesh.cells;
        origin = mesh.point(0, 0);
        alongX = (mesh.point(1e6, 0).x - origin.x) / 1e6;
        alongY = (mesh.point(1e6, 0).y - origin.y) / 1e6;
        byPiece = new Groups(IntStream.range(0, cells.size()).map(cells::piece).toArray(), cells.pieces());
        for (int cell = 0; cell < cells.size(); cell++) {

            Profile profile = mesh.profile(cell);
            var box = new Envelope();
            for (int key = 0; key < profile.size(); key++) {
                box.expandToInclude(profile.time(key), profile.low(key));
                box.expandToInclude(profile.time(key), profile.high(key));
            }

            index.insert(box, cell);
        }
        index.build();
    }

    /** Looks only in the cells that are near, unless none of them is in the piece. */
    Spot locate(Coordinate point, int piece) {
        Search search = nearby(point, piece);
        return (search.cell < 0 ? nearest(point, piece) : search.spot()).standingFor(point);
    }

    boolean holds(Coordinate point, int piece) {
        return nearby(point, piece).least == 0;
    }

    /** Tries ever wider rings round the spot. A piece that is all near others keeps the spot. */
    Spot landing(Spot spot) {
        int piece = cells.piece(spot.cell());
        if (!touchesOther(spot.point(), piece)) {
            return spot;
        }
        for (double radius = 2 * HAND; radius < FARTHEST_LANDING; radius *= 2) {
            for (int hour = 0; hour < 12; hour++) {
                Search search = around(
                        new Coordinate(
                                spot.point().x + radius * Math.cos(hour * Math.PI / 6),
                                spot.point().y + radius * Math.sin(hour * Math.PI / 6)),
                        radius,
                        other -> other == piece);
                Spot tried = search.cell < 0 ? spot : search.spot();
                if (!touchesOther(tried.point(), piece)) {
                    return tried;
                }
            }
        }
        return spot;
    }

    /** Whether some other piece of the free space is within a hand's breadth. */
    private boolean touchesOther(Coordinate point, int piece) {
        return around(point, HAND, other -> other != piece).least <= HAND;
    }

    private Search nearby(Coordinate point, int piece) {
        return around(point, MARGIN, other -> piece == ANY_PIECE || other == piece);
    }

    private Search around(Coordinate point, double radius, IntPredicate pieces) {
        var search = new Search(point);
        var box = new Envelope(search.at);
        box.expandBy(radius);
        index.query(box, found -> {
            if (pieces.test(cells.piece((Integer) found))) {
                search.look((Integer) found, radius);
            }
        });
        return search;
    }

    Spot nearest(Coordinate point, int piece) {
        var search = new Search(point);
        for (int cell : piece == ANY_PIECE ? IntStream.range(0, cells.size()).toArray() : byPiece.members(piece)) {
            search.look(cell, search.least);
        }
        return search.least == 0 ? search.spot().standingFor(point) : search.spot();
    }

    private final class Search {
        final Coordinate at;
        int cell = -1;
        double least = Double.POSITIVE_INFINITY;
        private Coordinate nearest;

        Search(Coordinate point) {
            double x = point.x - origin.x;
            double y = point.y - origin.y;
            at = new Coordinate(x * alongX + y * alongY, y * alongX - x * alongY);
            nearest = at;
        }

        /** Looks at the part of a cell whose progress is within some metres of the point's. */
        void look(int in, double radius) {
            if (least == 0 || at.x < cells.start(in) - radius || at.x > cells.end(in) + radius) {
                return;
            }
            Profile profile = mesh.profile(in);
            int last = profile.size() - 1;
            if (at.x >= cells.start(in)
                    && at.x <= cells.end(in)
                    && Mesh.between(profile, profile.step(at.x), at.x).clamp(at.y) == at.y) {
                offer(in, at.x, at.y, at.x, at.y);
                return;
            }
            for (int key = profile.step(at.x - radius); key < last && profile.time(key) <= at.x + radius; key++) {
                offer(in, profile.time(key), profile.low(key), profile.time(key + 1), profile.low(key + 1));
                offer(in, profile.time(key), profile.high(key), profile.time(key + 1), profile.high(key + 1));
            }
            for (int key : new int[] {0, last}) {
                offer(in, profile.time(key), profile.low(key), profile.time(key), profile.high(key));
            }
        }

        private void offer(int in, double t0, double s0, double t1, double s1) {
            double square = (t1 - t0) * (t1 - t0) + (s1 - s0) * (s1 - s0);
            double f = square == 0
                    ? 0
                    : Math.max(0, Math.min(1, ((at.x - t0) * (t1 - t0) + (at.y - s0) * (s1 - s0)) / square));
            double t = Math.min(t1, t0 + f * (t1 - t0));
            double s = s0 + f * (s1 - s0);
            double miss = Math.sqrt((t - at.x) * (t - at.x) + (s - at.y) * (s - at.y));
            if (miss < least) {
                least = miss;
                cell = in;
                nearest = new Coordinate(t, s);
            }
        }

        Spot spot() {
            return new Spot(cell, nearest.x, nearest.y, mesh.point(nearest.x, nearest.y));
        }
    }
}
