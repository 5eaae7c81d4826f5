package org.sweepguard.transit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.TopologyException;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.transit.Mesh.Door;

/**
 * Short ways round the obstacles. A* (Hart, Nilsson and Raphael 1968) picks the cells to pass, and a taut string gives
 * the shortest way through those. Several threads may share one.
 */
@Internal
public final class Router {
    private record Passage(
            Door door,
            double place,
            double walked,
            double estimate,
            @Nullable Passage before) {}

    private final Mesh mesh;
    private volatile @Nullable Locator locator;

    public Router(Decomposition cells, Job job) {
        this.mesh = new Mesh(cells, job);
    }

    /** The spot at a point that is in the free space, or within a millimetre of it. */
    public Spot locate(Coordinate point) {
        return locate(point, Locator.ANY_PIECE);
    }

    /** The same, for a point that is known to be in one piece of the free space. */
    public Spot locate(Coordinate point, int piece) {
        return locator().locate(point, piece);
    }

    /** The spot of a piece that is nearest to any point. It takes time linear in the size of the piece. */
    public Spot nearest(Coordinate point, int piece) {
        return locator().nearest(point, piece);
    }

    /** Whether a point is in one piece of the free space. */
    public boolean holds(Coordinate point, int piece) {
        return locator().holds(point, piece);
    }

    /**
     * Where a hop to a spot should land. That is the spot itself, unless it is at a corner that two pieces share, where nobody could tell which is meant; then it is a spot nearby that is clear of the other.
     */
    public Spot landing(Spot spot) {
        return locator().landing(spot);
    }

    /** The number of the piece of free space that holds a spot. */
    public int piece(Spot spot) {
        return mesh.cells.piece(spot.cell());
    }

    private Locator locator() {
        Locator known = locator;
        if (known == null) {
            known = new Locator(mesh);
            locator = known;
        }
        return known;
    }

    /** The vertices of a way between two spots in one piece of free space. */
    public List<Coordinate> way(Spot start, Spot goal) {
        return new Way(mesh).through(start, doors(start, goal), goal);
    }

    private List<Door> doors(Spot start, Spot goal) {
        if (start.cell() == goal.cell()) {
            return List.of();
        }
        var queue = new PriorityQueue<Passage>((a, b) -> Double.compare(a.estimate, b.estimate));
        Set<Door> passed = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Door door : mesh.doors(start.cell())) {
            queue.add(passage(start.progress(), start.place(), door, goal, null));
        }
        while (true) {

            if (queue.isEmpty()) {
                throw new TopologyException("No way leads to a lane", goal.point());
            }
            Passage best = queue.remove();
            if (best.door.to() == goal.cell()) {
                var doors = new ArrayList<Door>();
                for (Passage at = best; at != null; at = at.before) {
                    doors.add(at.door);
                }
                Collections.reverse(doors);
                return doors;
            }
            if (passed.add(best.door)) {
                for (Door door : mesh.doors(best.door.to())) {
                    if (door.to() != best.door.from() && !passed.contains(door)) {
                        queue.add(passage(best.door.progress(), best.place, door, goal, best));
                    }
                }
            }
        }
    }

    /** Passes a door at the point that makes the way to the goal shortest, if nothing else stands in it. */
    private static Passage passage(double progress, double place, Door door, Spot goal, @Nullable Passage before) {
        double toDoor = Math.abs(door.progress() - progress);
        double beyond = Math.abs(goal.progress() - door.progress());
        double through =
                door.opening().clamp(toDoor == 0 ? place : place + (goal.place() - place) * toDoor / (toDoor + beyond));
        double walked = (before == null ? 0 : before.walked) + length(toDoor, through - place);
        return new Passage(door, through, walked, walked + length(beyond, goal.place() - through), before);
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
