package org.sweepguard.collect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.sweepguard.job.Internal;

/** Pieces linked end to end, never into a ring. Piece i starts at end 2 i and stops at end 2 i + 1. */
@Internal
public final class Chains {
    /** Partners that an end is offered in one round, which bounds the work where very many ends crowd together. */
    private static final int OFFERS = 32;

    private final int[] partner;
    private final DisjointSets chained;

    /** Whether two ends may be linked. */
    public interface Fit {
        boolean allows(int end, int other);
    }

    private record Offer(int end, int other, double distance) {}

    public Chains(int pieces) {
        partner = new int[2 * pieces];
        Arrays.fill(partner, -1);
        chained = new DisjointSets(pieces);
    }

    /** Does nothing if either end is taken, or they would close a ring. */
    public void link(int end, int other) {
        if (partner[end] < 0 && partner[other] < 0 && chained.root(end / 2) != chained.root(other / 2)) {
            partner[end] = other;
            partner[other] = end;
            chained.join(end / 2, other / 2);
        }
    }

    /** Links the loose ends that fit and are within some distance, the nearest first. */
    public void linkNearest(Coordinate[] places, double within, Fit fit, Runnable tick) {
        for (double radius : new double[] {0, within / 64, within / 8, within}) {
            int[] loose = IntStream.range(0, partner.length)
                    .filter(end -> partner[end] < 0)
                    .toArray();
            var index = new HPRtree();
            Arrays.stream(loose).forEach(end -> index.insert(new Envelope(places[end]), end));
            var offers = new ArrayList<Offer>();
            for (int end : loose) {
                tick.run();
                var box = new Envelope(places[end]);
                box.expandBy(radius);
                int first = offers.size();
                index.query(box, found -> {
                    int other = (Integer) found;
                    if (other > end && offers.size() < first + OFFERS && fit.allows(end, other)) {
                        offers.add(new Offer(end, other, places[end].distance(places[other])));
                    }
                });
            }
            offers.stream()
                    .filter(offer -> offer.distance <= radius)
                    .sorted(Comparator.comparingDouble(Offer::distance))
                    .forEach(offer -> link(offer.end, offer.other));
        }
    }

    /** Each chain as the ends by which its pieces are entered. Where there is a choice, it sets out from a start. */
    public List<int[]> all() {
        var chains = new ArrayList<int[]>();
        boolean[] taken = new boolean[partner.length / 2];
        for (int side = 0; side < 2; side++) {
            for (int first = side; first < partner.length; first += 2) {
                if (partner[first] < 0 && !taken[first / 2]) {
                    var chain = new IntList(2);
                    for (int end = first; end >= 0; end = partner[end ^ 1]) {
                        chain.add(end);
                        taken[end / 2] = true;
                    }
                    chains.add(chain.toArray());
                }
            }
        }
        return chains;
    }
}
