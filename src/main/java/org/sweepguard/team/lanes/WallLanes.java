package org.sweepguard.team.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.space.Plane;
import org.sweepguard.team.lanes.WallSide.Step;

/**
 * The lanes along one wall: taut strings that keep within the end gap of it, wherever no line does.
 *
 * <p>That keeps the promise on every frontier. Since any line of sight will do, a lane then ends as soon as all the
 * ground that it has left is within the end gap of its end.
 */
final class WallLanes {
    /** Radians by which sight from the end of a lane must clear the walls: one that only grazes them is worthless. */
    private static final double CLEAR = 0.04;

    /** How far back a lane's end is tried, which bounds the work on a wall with very many vertices. */
    private static final int MOST_GATES = 24;

    /**
     * One frontier of a lane: a gate, with its ground. The lane passes between the floor and the ceiling, and answers for the ground from the
     * wall to the far side.
     */
    private record Section(double t, double wall, double far, double floor, double ceiling, double reach) {
        Section toward(Section next, double f) {
            return new Section(
                    t + f * (next.t - t),
                    wall + f * (next.wall - wall),
                    far + f * (next.far - far),
                    floor + f * (next.floor - floor),
                    ceiling + f * (next.ceiling - ceiling),
                    Math.min(reach, next.reach));
        }

        Section between(double low, double high) {
            return new Section(t, wall, far, low, high, reach);
        }

        Coordinate foot() {
            return new Coordinate(t, wall);
        }
    }

    private final WallSide side;
    private final Fringes fringes;
    private final List<Step> steps;

    WallLanes(WallSide side, Fringes fringes) {
        this.fringes = fringes;
        this.side = side;
        steps = side.steps;
    }

    List<WallLane> lanes() {
        var lanes = new ArrayList<WallLane>();
        for (int from = 0; from < steps.size(); from++) {
            int to = from;
            while (to < steps.size() && steps.get(to).needsLane()) {
                to++;
            }
            if (to > from) {
                add(lanes, from, to);
                from = to;
            }
        }
        return lanes;
    }

    private void add(List<WallLane> lanes, int from, int to) {
        List<Section> gates = gates(from, to);
        if (isFringe(gates)) {
            return;
        }
        trimFringe(gates);
        Collections.reverse(gates);
        trimFringe(gates);
        Collections.reverse(gates);
        boolean joinedAtStart = meetsLine(gates.get(0), from - 1);
        boolean joinedAtEnd = meetsLine(gates.get(gates.size() - 1), to);
        if (joinedAtStart && isServedByFirst(gates)) {
            return;
        }
        Collections.reverse(gates);
        if (joinedAtEnd && isServedByFirst(gates)) {
            return;
        }
        if (!joinedAtStart) {
            shorten(gates);
        }
        Collections.reverse(gates);
        if (!joinedAtEnd) {
            shorten(gates);
        }
        lanes.add(pull(gates, joinedAtStart, joinedAtEnd));
    }

    private List<Section> gates(int from, int to) {
        var gates = new ArrayList<Section>();
        for (Step step : steps.subList(from, to)) {
            Section first = gate(step, step.from());
            if (gates.isEmpty() || !sameRoom(gates.get(gates.size() - 1), first)) {
                gates.add(first);
            }
            gates.add(gate(step, step.to()));
        }
        return gates;
    }

    private static boolean sameRoom(Section a, Section b) {
        return a.floor == b.floor && a.ceiling == b.ceiling && a.far == b.far && a.reach == b.reach;
    }

    private static Section gate(Step step, Cut at) {
        double reach = step.spacing().endGap();
        double ceiling = Math.min(at.high(), at.low() + reach);
        double floor = switch (step.lanes()) {
            case 1 -> at.high() - reach;
            case 2 -> at.low() + (at.width() - step.spacing().gap()) / 2;
            default -> at.low();
        };
        Level unserved = step.unserved();
        double far = unserved == null ? at.high() : Math.max(at.low(), unserved.at(at.t()));
        return new Section(at.t(), at.low(), far, Math.min(ceiling, Math.max(at.low(), floor)), ceiling, reach);
    }

    /** Whether a line, in the step beyond a lane's end, runs into the wall just where the lane begins. */
    private boolean meetsLine(Section end, int beyond) {
        Level line = beyond >= 0 && beyond < steps.size() ? steps.get(beyond).line() : null;
        return line != null && end.floor == end.wall && Math.abs(line.at(end.t) - end.wall) < Cut.SAME;
    }

    /** Whether the end of the line that meets the wall at the first gate has all the lane's ground within reach. */
    private boolean isServedByFirst(List<Section> gates) {
        Section first = gates.get(0);
        Section seen = withinReach(first, gates.subList(1, gates.size()), 0);
        return seen != null && seen.floor <= first.wall + Cut.SAME;
    }

    /** Lets a lane start past a hairline, and not in its far corner. */
    private void trimFringe(List<Section> gates) {
        int last = 0;
        while (last + 2 < gates.size() && Math.abs(gates.get(last + 1).t - gates.get(0).t) <= Fringes.THIN) {
            last++;
        }
        if (last > 0 && isFringe(gates.subList(0, last + 1))) {
            gates.subList(0, last).clear();
        }
    }

    private boolean isFringe(List<Section> gates) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Section gate : gates) {
            low = Math.min(low, gate.wall);
            high = Math.max(high, gate.far);
        }
        Lane.Gate ground = unmirrored(gates.get(0).t, low, high);
        return fringes.isFringe(ground.t(), gates.get(gates.size() - 1).t, ground.floor(), ground.ceiling());
    }

    /** Cuts a lane's last gates off, as far as its new end has their ground within reach. It keeps some length. */
    private void shorten(List<Section> gates) {
        int last = gates.size() - 1;
        double[] along = new double[gates.size()];
        for (int i = 1; i <= last; i++) {
            along[i] = along[i - 1]
                    + Plane.distance(gates.get(i - 1).foot(), gates.get(i).foot());
        }
        double least = Math.min(gates.get(last).reach / 4, along[last] / 2);
        int kept = last;
        Section end = gates.get(last);
        for (int i = last - 1; i >= 0 && last - i <= MOST_GATES; i--) {
            List<Section> rest = gates.subList(i + 1, gates.size());
            Section whole = along[i] > least ? withinReach(gates.get(i), rest, CLEAR) : null;
            if (whole != null) {
                kept = i;
                end = whole;
                continue;
            }
            double good = 1;
            double bad = along[i] > least ? 0 : (least - along[i]) / (along[i + 1] - along[i]);
            for (int halving = 0; halving < 6 && bad < good; halving++) {
                double middle = (good + bad) / 2;
                Section part = withinReach(gates.get(i).toward(gates.get(i + 1), middle), rest, CLEAR);
                if (part == null) {
                    bad = middle;
                } else {
                    good = middle;
                    kept = i + 1;
                    end = part;
                }
            }
            break;
        }
        gates.subList(kept, gates.size()).clear();
        gates.add(end);
    }

    /**
     * Narrows a gate to the points that have all the rest of the ground within the end gap, and see it with some radians to spare; null if there are none.
     */
    private @Nullable Section withinReach(Section gate, List<Section> rest, double clear) {
        double reach = gate.reach;
        for (Section next : rest) {
            reach = Math.min(reach, next.reach);
        }
        double low = Math.max(gate.floor, gate.far - reach);
        double high = gate.ceiling;
        Section before = gate;
        for (Section next : rest) {
            double along = Math.abs(next.t - gate.t);
            if (along > reach) {
                return null;
            }
            double across = Math.sqrt(reach * reach - along * along);
            low = Math.max(low, next.far - across);
            high = Math.min(high, next.wall + across);
            // Sight is clear if it passes every frontier between its two sides, so look back along each edge.
            double run = Math.abs(next.t - before.t);
            if (run > 0) {
                double rise = (before.wall - next.wall) / run;
                double fall = (before.far - next.far) / run;
                low = Math.max(low, next.wall + along * (rise + clear * (1 + rise * rise)));
                high = Math.min(high, next.far + along * (fall - clear * (1 + fall * fall)));
            } else if (next.wall < before.wall - Cut.SAME || next.far > before.far + Cut.SAME) {
                return null;
            }
            before = next;
        }
        return low <= high + Cut.SAME ? gate.between(Math.min(low, high), high) : null;
    }

    /** At first a lane goes straight on from a line that it meets, and keeps as far from the wall as it can. */
    private WallLane pull(List<Section> gates, boolean joinedAtStart, boolean joinedAtEnd) {
        var corridor = new Corridor();
        var room = new ArrayList<Lane.Gate>(gates.size());
        int[] ranks = new int[gates.size()];
        for (int i = 0; i < ranks.length; i++) {
            Section gate = gates.get(i);
            boolean joined = (i == 0 && joinedAtStart) || (i == ranks.length - 1 && joinedAtEnd);
            room.add(unmirrored(gate.t, gate.floor, gate.ceiling));
            ranks[i] = corridor.add(joined ? unmirrored(gate.t, gate.wall, gate.wall) : room.get(i));
        }
        double[] places = corridor.pull(side.mirrored ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        return new WallLane(
                room, Arrays.stream(ranks).mapToDouble(rank -> places[rank]).toArray());
    }

    private Lane.Gate unmirrored(double t, double floor, double ceiling) {
        return side.mirrored ? new Lane.Gate(t, -ceiling, -floor) : new Lane.Gate(t, floor, ceiling);
    }
}
