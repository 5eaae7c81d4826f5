package org.sweepguard.team.lanes;

/** Searches of values in rising order. */
final class Sorted {
    private Sorted() {}

    /** The rank of the first that is above some value, or their count if none is. */
    static int above(double[] values, double value) {
        int low = 0;
        for (int high = values.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (values[middle] > value) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
