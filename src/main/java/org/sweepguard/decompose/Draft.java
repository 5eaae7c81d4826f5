package org.sweepguard.decompose;

/** A cell while the sweep is still adding to it. */
final class Draft {
    final Span first;
    Span last;
    final int from;
    int to = Decomposition.NONE;
    double longest;

    Draft(Span first, int from) {
        this.first = first;
        this.last = first;
        this.from = from;
    }
}
