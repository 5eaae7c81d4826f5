package org.sweepguard.team.lanes;

import java.util.ArrayList;
import java.util.List;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.team.lanes.Lane.Gate;

/** A whole lane along a wall: its gates, and the place at which it passes each. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record WallLane(List<Gate> gates, double[] places) {
    /** Whether it is best joined at a gate: where it starts, ends, or comes nearest to a line. */
    boolean isTurnoff(int gate) {
        if (gate == 0 || gate == gates.size() - 1) {
            return true;
        }
        double before = places[gate] - places[gate - 1];
        double after = places[gate + 1] - places[gate];
        return before * after <= 0 && Math.abs(before) > Cut.SAME;
    }

    /** Adds it in parts, cut at the turnoffs and so that none is much longer than a band. */
    void addParts(List<Lane> parts, Bands bands) {
        double longest = bands.length();
        var part = new ArrayList<>(List.of(gates.get(0)));
        var at = new DoubleList();
        at.add(places[0]);
        double length = 0;
        for (int i = 1; i < gates.size(); i++) {
            double rise = places[i] - places[i - 1];
            double step = Math.sqrt(
                    rise * rise + Math.pow(gates.get(i).t() - gates.get(i - 1).t(), 2));
            int count = (int) Math.max(1, Math.ceil(2 * step / longest));
            for (int k = 1; k <= count; k++) {
                Gate gate = k == count ? gates.get(i) : gates.get(i - 1).toward(gates.get(i), (double) k / count);
                part.add(gate);
                at.add(places[i] - rise * (count - k) / count);
                length += step / count;
                if (length > 0.75 * longest
                        || (k == count && isTurnoff(i) && (length > Cut.SAME || i == gates.size() - 1))) {
                    parts.add(Lane.through(part, at.toArray(), bands));
                    double place = at.last();
                    part = new ArrayList<>(List.of(gate));
                    at.clear();
                    at.add(place);
                    length = 0;
                }
            }
        }
    }
}
