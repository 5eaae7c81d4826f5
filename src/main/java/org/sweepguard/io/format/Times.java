package org.sweepguard.io.format;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.collect.IntList;

/** The times of one feature's vertices, in a GPS log. They come before the shapes that are built of those vertices. */
final class Times {
    private final DoubleList seconds = new DoubleList();

    /** The vertices that stand twice in their line, being its only one. */
    private final IntList doubled = new IntList();

    private int added;
    private int built;

    /** Takes the time of the next vertex, or NaN. A part that has none need not say so. */
    void add(double time) {
        added = Math.max(added, built) + 1;
        if (!Double.isNaN(time)) {
            while (seconds.size() < added - 1) {
                seconds.add(Double.NaN);
            }
            seconds.add(time);
        }
    }

    void built(int vertices) {
        built += vertices;
    }

    void doubleLast() {
        doubled.add(built - 1);
    }

    /** Takes a list in place of the times so far, and tells whether it has one for each vertex. */
    boolean replace(double[] list) {
        if (list.length == built) {
            seconds.clear();
            Arrays.stream(list).forEach(seconds::add);
        }
        return list.length == built;
    }

    /** One for each of so many vertices, or null if there are none that fit; then starts afresh. */
    double @Nullable [] take(int vertices) {
        double[] all = null;
        if (seconds.size() > 0 && seconds.size() <= built && built + doubled.size() == vertices) {
            all = new double[vertices];
            for (int i = 0, twice = 0; i < built; i++) {
                all[i + twice] = i < seconds.size() ? seconds.get(i) : Double.NaN;
                if (twice < doubled.size() && doubled.get(twice) == i) {
                    all[i + twice + 1] = all[i + twice];
                    twice++;
                }
            }
        }
        seconds.clear();
        doubled.clear();
        added = 0;
        built = 0;
        return all;
    }
}
