package org.sweepguard.team.borders;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.collect.Order;
import org.sweepguard.team.lanes.Bands;
import org.sweepguard.team.lanes.Lane;

/** Some lanes, in order along each axis of one patch's bands: band by band, and to and fro along them. */
final class Rows {
    final Bands bands;
    private final List<Lane> lanes;
    private final Coordinate[] centres;
    private final int[][] orders;

    private Rows(List<Lane> lanes, Coordinate[] centres, Bands bands, int[][] orders) {
        this.lanes = lanes;
        this.centres = centres;
        this.bands = bands;
        this.orders = orders;
    }

    static Rows of(List<Lane> lanes) {
        int[] all = IntStream.range(0, lanes.size()).toArray();
        return sorted(lanes, lanes.stream().map(Lane::centre).toArray(Coordinate[]::new), commonest(lanes, all), all);
    }

    private static Rows sorted(List<Lane> lanes, Coordinate[] centres, Bands bands, int[] chosen) {
        var rows = new Rows(lanes, centres, bands, new int[2][]);
        Arrays.setAll(
                rows.orders, axis -> by(by(chosen, lane -> rows.within(axis, lane)), lane -> rows.band(axis, lane)));
        return rows;
    }

    private static int[] by(int[] lanes, IntToDoubleFunction key) {
        return Arrays.stream(Order.of(Arrays.stream(lanes).mapToDouble(key).toArray()))
                .map(rank -> lanes[rank])
                .toArray();
    }

    /** The bands of the patch that holds over half of some lanes, if one does (Boyer and Moore 1981). */
    private static Bands commonest(List<Lane> lanes, int[] chosen) {
        Bands leader = lanes.get(chosen[0]).bands();
        int lead = 0;
        for (int lane : chosen) {
            leader = lead == 0 ? lanes.get(lane).bands() : leader;
            lead += leader.equals(lanes.get(lane).bands()) ? 1 : -1;
        }
        return leader;
    }

    Rows those(IntPredicate chosen) {
        return new Rows(
                lanes,
                centres,
                bands,
                Arrays.stream(orders)
                        .map(order -> Arrays.stream(order).filter(chosen).toArray())
                        .toArray(int[][]::new));
    }

    Bands commonest() {
        return commonest(lanes, orders[0]);
    }

    Rows along(Bands other) {
        return other.equals(bands) ? this : sorted(lanes, centres, other, orders[0]);
    }

    int[] order(int axis) {
        return orders[axis];
    }

    double middle(int axis, int lane) {
        return bands.coordinate(axis, centres[lane]);
    }

    /** How far into its band a lane comes. */
    double within(int axis, int lane) {
        return (bands.runsBack(axis, band(axis, lane)) ? -1 : 1) * middle(1 - axis, lane);
    }

    /** Where a lane's band begins. */
    double band(int axis, int lane) {
        return bands.start(axis, middle(axis, lane));
    }

    double extent(int axis) {
        return band(axis, orders[axis][orders[axis].length - 1]) - band(axis, orders[axis][0]) + bands.width(axis);
    }
}
