package org.sweepguard.team.borders;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Internal;
import org.sweepguard.team.lanes.Bands;
import org.sweepguard.team.route.Division;

/** A part of the ground, and the lanes in it. */
@Internal
public sealed interface Part extends Division {
    /** One robot's lanes, in rising order. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Whole(int[] lanes) implements Part {
        @Override
        public List<int[]> shares() {
            return List.of(lanes);
        }
    }

    /** One tier's own division, and the robot that takes each of its shares. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Tier(int number, Part part, int[] owners) {}

    /** All the ground, in those tiers that have lanes. It has the tier and the worth of each lane. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Tiered(Tiers ground, List<Tier> held, List<int[]> shares, int[] tiers, double[] worths) implements Part {
        @Override
        public int tier(int lane) {
            return tiers[lane];
        }

        @Override
        public double worth(int lane) {
            return worths[lane];
        }
    }

    /**
     * Low is all before a band of the axis, and that band up to a step, which is a coordinate on the other axis, or its negative where the band runs back.
     *
     * @param strays points in the parts that the border would strand, and that go to the other side instead
     */
    record Split(Bands bands, int axis, double band, double step, List<Coordinate> strays, Part low, Part high)
            implements Part {
        @Override
        public List<int[]> shares() {
            return Stream.concat(low.shares().stream(), high.shares().stream()).toList();
        }
    }
}
