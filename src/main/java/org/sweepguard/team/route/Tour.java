package org.sweepguard.team.route;

import java.util.Arrays;
import org.sweepguard.collect.IntList;

/**
 * A round trip as an array of ends, in which places 2i and 2i + 1 are linked, and an exchange of links that may be
 * tried on it. Taking links out cuts the trip into sections, which the links put in join into one loop or several.
 */
final class Tour {
    static final int MOST_LINKS = 10;

    /** The exchange takes out the link between each even entry and the next. */
    final int[] cuts = new int[2 * MOST_LINKS];

    /** It links each entry of {@link #cuts} to the entry that this names. */
    final int[] joins = new int[2 * MOST_LINKS];

    private final int[] order;
    private final int[] places;
    private final int[] scratch;

    /** The entries in the order of the trip. Section j runs from rank 2j + 1 to rank 2j + 2, round the end. */
    private final int[] byRank = new int[2 * MOST_LINKS];

    private final int[] ranks = new int[2 * MOST_LINKS];
    private final int[] loopOf = new int[MOST_LINKS];
    private int entries;

    Tour(int[] mates) {
        order = new int[mates.length];
        places = new int[mates.length];
        scratch = new int[mates.length];
        for (int place = 0, end = 0; place < order.length; place++) {
            order[place] = end;
            places[end] = place;
            end = place % 2 == 0 ? mates[end] : end ^ 1;
        }
    }

    Tour(Tour other) {
        order = other.order.clone();
        places = other.places.clone();
        scratch = new int[order.length];
    }

    /** Becomes the same trip as another through the same ends. */
    void copy(Tour other) {
        System.arraycopy(other.order, 0, order, 0, order.length);
        System.arraycopy(other.places, 0, places, 0, places.length);
    }

    int mate(int end) {
        return order[places[end] ^ 1];
    }

    /** Looks at the exchange of so many links, and returns the number of loops that it would leave. */
    int loops(int links) {
        entries = 2 * links;
        for (int entry = 0; entry < entries; entry++) {
            int rank = entry;
            for (; rank > 0 && places[cuts[byRank[rank - 1]]] > places[cuts[entry]]; rank--) {
                byRank[rank] = byRank[rank - 1];
            }
            byRank[rank] = entry;
        }
        for (int rank = 0; rank < entries; rank++) {
            ranks[byRank[rank]] = rank;
        }
        Arrays.fill(loopOf, -1);
        int loops = 0;
        for (int section = 0; section < links; section++) {
            if (loopOf[section] < 0) {
                for (int rank = 2 * section + 1; loopOf[section(rank)] < 0; rank = next(rank)) {
                    loopOf[section(rank)] = loops;
                }
                loops++;
            }
        }
        return loops;
    }

    /** After {@link #loops}: the loop that an end would be in. */
    int loop(int end) {
        int rank = 0;
        while (rank < entries && places[cuts[byRank[rank]]] <= places[end]) {
            rank++;
        }
        return loopOf[section((rank + entries - 1) % entries)];
    }

    /** After {@link #loops} has found two: up to so many ends of the smaller, those nearest to its cuts first. */
    int[] smallerLoop(int most) {
        int[] sizes = new int[2];
        int[] sections = new int[2];
        for (int section = 0; section < entries / 2; section++) {
            sizes[loopOf[section]] += size(section);
            sections[loopOf[section]]++;
        }
        int loop = sizes[0] <= sizes[1] ? 0 : 1;
        int each = sizes[loop] <= most ? most : most / sections[loop];
        var ends = new IntList(most);
        for (int section = 0; section < entries / 2; section++) {
            int size = size(section);
            for (int i = 0; loopOf[section] == loop && i < Math.min(size, each); i++) {
                ends.add(order[(start(section) + (i % 2 == 0 ? i / 2 : size - 1 - i / 2)) % order.length]);
            }
        }
        return ends.toArray();
    }

    /** After {@link #loops}: how many ends the exchange would move in the array. */
    int moved() {
        return order.length - size(largestSection());
    }

    /** After {@link #loops} has found one: makes the exchange. */
    void exchange() {
        int fixed = largestSection();
        int count = 0;
        for (int rank = next(2 * fixed + 1); section(rank) != fixed; rank = next(rank)) {
            int step = rank % 2 == 1 ? 1 : order.length - 1;
            for (int i = size(section(rank)), place = places[cuts[byRank[rank]]]; i > 0; i--) {
                scratch[count++] = order[place];
                place = place + step < order.length ? place + step : place + step - order.length;
            }
        }
        int place = (start(fixed) + size(fixed)) % order.length;
        for (int i = 0; i < count; i++) {
            order[place] = scratch[i];
            places[scratch[i]] = place;
            place = place + 1 < order.length ? place + 1 : 0;
        }
    }

    private int largestSection() {
        int largest = 0;
        for (int section = 1; section < entries / 2; section++) {
            largest = size(section) > size(largest) ? section : largest;
        }
        return largest;
    }

    /** Having entered a section at one rank, the rank at which the next is entered. */
    private int next(int rank) {
        int exit = (rank % 2 == 1 ? rank + 1 : rank + entries - 1) % entries;
        return ranks[joins[byRank[exit]]];
    }

    private int section(int rank) {
        return (rank + entries - 1) % entries / 2;
    }

    private int start(int section) {
        return places[cuts[byRank[2 * section + 1]]];
    }

    private int size(int section) {
        int last = places[cuts[byRank[(2 * section + 2) % entries]]];
        return Math.floorMod(last - start(section), order.length) + 1;
    }
}
