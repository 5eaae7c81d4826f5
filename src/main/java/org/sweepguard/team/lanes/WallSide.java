package org.sweepguard.team.lanes;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sweepguard.sensor.Spacing;

/** One wall of the stretches, followed for as long as it is unbroken. A high wall is mirrored, so all are low ones. */
final class WallSide {
    /**
     * A straight part of the wall, over which the same lanes are needed. Its cuts leave out any ground at the ends of the
     * stretch that needs none.
     *
     * @param lanes how many the stretch needs; with one or two it has no line
     * @param line the line that is nearest to the wall, if the stretch has one
     * @param unserved the place up to which that line leaves the ground to a lane along the wall; null if it leaves none
     * @param spacing in real metres, for that ground
     */
    record Step(
            Cut from,
            Cut to,
            int lanes,
            @Nullable Level line,
            @Nullable Level unserved,
            Spacing spacing) {
        boolean needsLane() {
            return lanes > 0 && (line == null || unserved != null);
        }

        private Step mirrored() {
            return new Step(
                    from.mirrored(),
                    to.mirrored(),
                    lanes,
                    line == null ? null : line.mirrored(),
                    unserved == null ? null : unserved.mirrored(),
                    spacing);
        }
    }

    final int piece;
    final boolean mirrored;
    final List<Step> steps = new ArrayList<>();
    private double wall;

    WallSide(int piece, boolean mirrored) {
        this.piece = piece;
        this.mirrored = mirrored;
    }

    /** Takes the whole stretch at the step's end. */
    void add(Step step, Cut stretch) {
        steps.add(mirrored ? step.mirrored() : step);
        wall = mirrored ? stretch.high() : stretch.low();
    }

    boolean endsAt(boolean high, Cut stretch) {
        return high == mirrored && Math.abs(wall - (high ? stretch.high() : stretch.low())) < Cut.SAME;
    }
}
