package org.sweepguard.team.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sweepguard.job.Job;

/**
 * Rules lines over some slabs from the bottom up, as bricks are laid on an uneven wall. Each slab has a ceiling, which its
 * next line must not pass. A line goes at the lowest ceiling of all, and runs on to either side for as long as it wastes
 * less there than the turns of another line would cost. So lines lie close in a wood and far apart in a field, and a hedge
 * or a copse draws a long line a little closer rather than getting one of its own.
 *
 * <p>No line passes a ceiling, which keeps the promise. All the rest is only thrift. For a crew it lays a swath of lines
 * at a time, which start and end together.
 */
final class Skyline {
    /** What another line costs besides its length, in gaps. */
    private static final double TURNS = Double.parseDouble(System.getProperty("TURNS", "1.5"));

    /** The share of a gap that a line gives up to stay in one piece. */
    private static final double FORGIVEN = Double.parseDouble(System.getProperty("FORGIVEN", "0.08"));

    /** One line in one slab. Lines whose numbers differ only in their remainder by the crew's size are one swath. */
    record Line(double place, int number) {}

    private final Slabs slabs;
    private final int crew;

    /** The most real metres between two lines side by side. */
    private final double widest;

    private final double[] fronts;
    private final double[] ceilings;
    private final List<List<Line>> lines;

    private Skyline(Slabs slabs, int crew, double widest) {
        this.slabs = slabs;
        this.crew = crew;
        this.widest = widest;
        fronts = new double[slabs.size()];
        Arrays.fill(fronts, Double.NEGATIVE_INFINITY);
        ceilings = new double[slabs.size()];
        Arrays.setAll(ceilings, slab -> ceiling(slab, fronts[slab]));
        lines = Stream.<List<Line>>generate(ArrayList::new).limit(slabs.size()).toList();
    }

    /** For each slab, its lines in rising order. */
    static List<List<Line>> lines(Slabs slabs, int crew, double widest, Job job) {
        var skyline = new Skyline(slabs, crew, widest);
        for (int number = 0; ; number += crew) {
            job.poll();
            int lowest = skyline.lowest(0, slabs.size() - 1);
            if (skyline.ceilings[lowest] == Double.POSITIVE_INFINITY) {
                return skyline.lines;
            }
            skyline.addSwath(lowest, number);
        }
    }

    private double ceiling(int slab, double front) {
        return slabs.columns.get(slab).ceiling(front);
    }

    private int lowest(int first, int last) {
        int lowest = first;
        for (int slab = first; slab <= last; slab++) {
            lowest = ceilings[slab] < ceilings[lowest] ? slab : lowest;
        }
        return lowest;
    }

    private void addSwath(int seed, int number) {
        double top = ceilings[seed];
        for (int line = 1; line < crew; line++) {
            top = Math.min(top + widest, ceiling(seed, top));
        }
        int first = end(seed, top, -1);
        int last = end(seed, top, 1);
        double before = ceilings[seed];
        for (int line = 0; line < crew; line++) {
            int lowest = line == 0 ? seed : lowest(first, last);
            if (ceilings[lowest] > before + widest + Cut.SAME) {
                return;
            }
            before = addLine(first, last, lowest, number + line);
        }
    }

    /** The last slab, from a seed in one direction, that is worth a swath from the seed's ceiling up to some place. */
    private int end(int seed, double top, int step) {
        double next = Math.min(top + widest, ceiling(seed, top));
        double turns = TURNS * (next - top);
        int end = seed;
        double least = wantsLine(seed, step, next, turns) ? turns : 0;
        double metres = 0;
        double served = 0;
        double crowding = 1;
        for (int slab = seed + step; slab >= 0 && slab < slabs.size(); slab += step) {
            if (fronts[slab] > ceilings[seed] - Polylines.SAME) {
                break;
            }
            double share = linesSpared(slab, top) / crew;
            next = Math.min(next, ceiling(slab, top));
            // Thicker ground draws all the lines of a swath closer, along their whole length.
            crowding = Math.max(crowding, share);
            metres += slabs.width(slab);
            served += slabs.width(slab) * share;
            double waste = (1 - FORGIVEN) * metres - served / crowding;
            if (waste > least + 2 * turns) {
                break;
            }
            if (waste < least && share > 0) {
                double cost = waste + (wantsLine(slab, step, next, turns) ? turns : 0);
                end = cost < least ? slab : end;
                least = Math.min(least, cost);
            }
        }
        return end;
    }

    /** Whether ground within some metres past a slab cannot wait for a line at some place. */
    private boolean wantsLine(int past, int step, double place, double metres) {
        double left = metres;
        for (int slab = past + step; slab >= 0 && slab < slabs.size() && left > 0; slab += step) {
            if (ceilings[slab] < place - widest / 100) {
                return true;
            }
            left -= slabs.width(slab);
        }
        return false;
    }

    /** How many lines at its own ceilings a slab is spared by lines up to some place. */
    private double linesSpared(int slab, double top) {
        double reached = ceiling(slab, top);
        double own = ceilings[slab];
        int lines = 0;
        for (; own < reached && lines < 4 * crew; lines++) {
            double after = ceiling(slab, own);
            if (after > reached) {
                return lines + (reached - own) / (after - own);
            }
            own = after;
        }
        return lines;
    }

    /** Lays a line at the ceiling of one slab, over those others in a range that gain by it. Returns its place. */
    private double addLine(int first, int last, int seed, int number) {
        double highest = ceilings[seed];
        int from = first;
        int to = last;
        while (from < seed && ceiling(from, highest) <= ceilings[from]) {
            from++;
        }
        while (to > seed && ceiling(to, highest) <= ceilings[to]) {
            to--;
        }
        double place = (highest + lowestAsGood(from, to, highest)) / 2;
        for (int slab = from; slab <= to; slab++) {
            fronts[slab] = place;
            ceilings[slab] = ceiling(slab, place);
            lines.get(slab).add(new Line(place, number));
        }
        return place;
    }

    /** A line that finishes its ground has room to spare. In the middle of that, a searcher may stray to either side. */
    private double lowestAsGood(int first, int last, double place) {
        double front = Arrays.stream(fronts, first, last + 1).max().orElseThrow();
        double good = place;
        double bad = Math.max(front, place - 2 * widest);
        for (double tried = Math.max(place - widest / 100, (good + bad) / 2); good - bad > widest / 50; ) {
            double lower = tried;
            if (IntStream.rangeClosed(first, last).allMatch(slab -> ceiling(slab, lower) >= ceiling(slab, place))) {
                good = lower;
            } else {
                bad = lower;
            }
            tried = (good + bad) / 2;
        }
        return good;
    }
}
