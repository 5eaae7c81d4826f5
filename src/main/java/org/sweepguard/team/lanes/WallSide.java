package org.sweepguard.team.lanes;

import java.util.ArrayList;
import java.util.List;

/** One wall of the stretches, followed for as long as it is unbroken. A high wall is mirrored, so all are low ones. */
final class WallSide {
    /**
     * A straight part of the wall, over which the same lanes are needed.
     *
     * @param lanes how many the stretch needs
     * @param line the place of the nearest line of the grid, or NaN if the stretch has none
     */
    record Step(Cut from, Cut to, int lanes, double line) {}

    final int piece;
    final boolean mirrored;
    final List<Step> steps = new ArrayList<>();

    WallSide(int piece, boolean mirrored) {
        this.piece = piece;
        this.mirrored = mirrored;
    }

    void add(Cut from, Cut to, int lanes, double line) {
        steps.add(new Step(seen(from), seen(to), lanes, mirrored ? -line : line));
    }

    boolean endsAt(boolean high, Cut stretch) {
        return high == mirrored
                && Math.abs(steps.get(steps.size() - 1).to.low() - seen(stretch).low()) < Cut.SAME;
    }

    private Cut seen(Cut stretch) {
        return mirrored ? new Cut(stretch.t(), -stretch.high(), -stretch.low()) : stretch;
    }
}
