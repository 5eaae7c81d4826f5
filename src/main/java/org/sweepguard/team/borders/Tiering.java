package org.sweepguard.team.borders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.sweepguard.collect.IntList;
import org.sweepguard.job.Internal;
import org.sweepguard.team.lanes.Lane;

/** Shares each tier's lanes among all the robots, and gives each robot shares that lie near one another. */
@Internal
public final class Tiering {
    /** A tier's outline cuts the lanes short already, so its shares are this many times as long as usual. */
    private static final double ALONG_LANES = 4;

    /** The lanes of one tier, and their own partition, which knows them by their ranks among these. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Tier(int number, int[] lanes, Partition partition) {}

    private final List<Lane> lanes;
    private final Tiers tiers;
    private final List<Tier> held = new ArrayList<>();
    private final int[] tierOfLane;
    private final double[] worths;

    public Tiering(List<Lane> lanes, Tiers tiers, int robots) {
        this.lanes = lanes;
        this.tiers = tiers;
        tierOfLane = lanes.stream().mapToInt(this::tier).toArray();
        worths = lanes.stream()
                .mapToDouble(
                        lane -> served(lane).mapToDouble(tiers::worth).average().orElseThrow())
                .toArray();
        var byTier = new TreeMap<Integer, IntList>();
        IntStream.range(0, lanes.size())
                .forEach(lane -> byTier.computeIfAbsent(tiers.sharedWith(tierOfLane[lane]), tier -> new IntList())
                        .add(lane));
        byTier.forEach((number, own) -> held.add(new Tier(
                number,
                own.toArray(),
                new Partition(Arrays.stream(own.toArray()).mapToObj(lanes::get).toList(), robots, ALONG_LANES))));
    }

    /** The tier that holds most of a lane's chance, so that a likely spot gets its lanes however small it is. */
    private int tier(Lane lane) {
        var chances = new TreeMap<Integer, Double>();
        served(lane).forEach(point -> chances.merge(tiers.of(point), tiers.worth(point), Double::sum));
        return Collections.max(chances.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** Points all over the ground that a lane serves. */
    private static Stream<Coordinate> served(Lane lane) {
        var chord = new LineSegment(lane.points()[0], lane.points()[lane.points().length - 1]);
        double aside = chord.getLength() > 0 ? 0.4 * lane.bands().width(1) : 0;
        return IntStream.range(0, 6).mapToObj(i -> chord.pointAlongOffset(0.1 + 0.4 * (i % 3), i < 3 ? aside : -aside));
    }

    /** As {@link Partition#by}. */
    public Part by(double[] weights) {
        var dealt = new ArrayList<Part.Tier>();
        var shares = new ArrayList<IntList>();
        var places = new ArrayList<Coordinate>();
        for (Tier tier : held) {
            Part part = tier.partition.by(
                    Arrays.stream(tier.lanes).mapToDouble(lane -> weights[lane]).toArray());
            List<int[]> own = part.shares().stream()
                    .map(ranks ->
                            Arrays.stream(ranks).map(rank -> tier.lanes[rank]).toArray())
                    .toList();
            List<Coordinate> middles = own.stream().map(this::middle).toList();
            int[] owners = owners(middles, places);
            while (shares.size() < own.size()) {
                shares.add(new IntList());
                places.add(new Coordinate());
            }
            for (int share = 0; share < own.size(); share++) {
                Arrays.stream(own.get(share)).forEach(shares.get(owners[share])::add);
                places.set(owners[share], middles.get(share));
            }
            dealt.add(new Part.Tier(tier.number, part, owners));
        }
        return new Part.Tiered(
                tiers,
                dealt,
                shares.stream()
                        .map(share -> Arrays.stream(share.toArray()).sorted().toArray())
                        .toList(),
                tierOfLane,
                worths);
    }

    private Coordinate middle(int[] share) {
        var sum = new Coordinate(0, 0);
        for (int lane : share) {
            sum.x += lanes.get(lane).centre().x / share.length;
            sum.y += lanes.get(lane).centre().y / share.length;
        }
        return sum;
    }

    /** The robot for each share, by swaps that shorten the moves from where the robots that are out already were. */
    private static int[] owners(List<Coordinate> shares, List<Coordinate> places) {
        int[] owners =
                IntStream.range(0, Math.max(shares.size(), places.size())).toArray();
        for (boolean swapped = true; swapped; ) {
            swapped = false;
            for (int a = 0; a < shares.size(); a++) {
                for (int b = a + 1; b < owners.length; b++) {
                    if (move(shares, a, places, owners[b]) + move(shares, b, places, owners[a])
                            < 0.999 * (move(shares, a, places, owners[a]) + move(shares, b, places, owners[b]))) {
                        int owner = owners[a];
                        owners[a] = owners[b];
                        owners[b] = owner;
                        swapped = true;
                    }
                }
            }
        }
        return Arrays.copyOf(owners, shares.size());
    }

    /** Squared, so that no robot crosses the ground to spare the others a little. */
    private static double move(List<Coordinate> shares, int share, List<Coordinate> places, int robot) {
        return share < shares.size() && robot < places.size()
                ? Math.pow(shares.get(share).distance(places.get(robot)), 2)
                : 0;
    }
}
