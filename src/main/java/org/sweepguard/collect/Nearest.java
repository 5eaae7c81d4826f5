package org.sweepguard.collect;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sweepguard.job.Internal;

/** Each point's nearest others in a straight line, from a k-d tree (Bentley 1975). For one thread. */
@Internal
public final class Nearest {
    private static final int LEAF = 8;

    private final double[][] axes;
    private final int[] tree;
    private final int count;
    private final int[] found;
    private final double[] squares;
    private int query;
    private int size;

    /** Finds up to so many others for a point. */
    public Nearest(double[] x, double[] y, int count) {
        axes = new double[][] {x, y};
        this.count = count;
        tree = IntStream.range(0, x.length).toArray();
        found = new int[count];
        squares = new double[count];
        build(0, tree.length, 0);
    }

    /** The nearest first. */
    public int[] to(int point) {
        query = point;
        size = 0;
        search(0, tree.length, 0);
        return Arrays.copyOf(found, size);
    }

    private void build(int from, int to, int axis) {
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            select(from, to - 1, middle, axes[axis]);
            build(from, middle, 1 - axis);
            build(middle + 1, to, 1 - axis);
        }
    }

    /** Hoare's selection: puts the point of one rank in its place, with no larger before it and no smaller after. */
    private void select(int first, int last, int rank, double[] keys) {
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = keys[tree[rank]];
            int i = low;
            int j = high;
            while (i <= j) {
                while (keys[tree[i]] < pivot) {
                    i++;
                }
                while (keys[tree[j]] > pivot) {
                    j--;
                }
                if (i <= j) {
                    int swapped = tree[i];
                    tree[i++] = tree[j];
                    tree[j--] = swapped;
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
    }

    private void search(int from, int to, int axis) {
        if (to - from <= LEAF) {
            for (int i = from; i < to; i++) {
                offer(tree[i]);
            }
            return;
        }
        int middle = (from + to) >>> 1;
        double beyond = axes[axis][query] - axes[axis][tree[middle]];
        search(beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to, 1 - axis);
        if (size < count || beyond * beyond < squares[size - 1]) {
            offer(tree[middle]);
            search(beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle, 1 - axis);
        }
    }

    private void offer(int point) {
        double dx = axes[0][point] - axes[0][query];
        double dy = axes[1][point] - axes[1][query];
        double square = dx * dx + dy * dy;
        if (point == query || (size == count && square >= squares[size - 1])) {
            return;
        }
        int at = size < count ? size++ : size - 1;
        for (; at > 0 && squares[at - 1] > square; at--) {
            squares[at] = squares[at - 1];
            found[at] = found[at - 1];
        }
        squares[at] = square;
        found[at] = point;
    }
}
