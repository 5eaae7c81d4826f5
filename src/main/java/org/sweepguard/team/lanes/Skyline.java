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
    /** What a break between two lines costs, in gaps. It is several turns, since the lines above tend to break there too. */
    private static final double TURNS = 2.5;

    /** One line in one slab. Lines whose numbers differ only in their remainder by the crew's size are one swath. */
    record Line(double place, int number) {}

    private final Slabs slabs;
    private final int crew;

    /** The most real metres between two lines side by side. */
    private final double widest;

    private final double[] fronts;
    private final double[] ceilings;

    /** For each slab, about how far a swath at its own ceilings would take it. */
    private final double[] swathWidths;

    private final List<List<Line>> lines;

    /** The place of the last line that did not finish its ground. */
    private double latest = Double.NaN;

    private Skyline(Slabs slabs, int crew, double widest) {
        this.slabs = slabs;
        this.crew = crew;
        this.widest = widest;
        fronts = new double[slabs.size()];
        ceilings = new double[slabs.size()];
        swathWidths = new double[slabs.size()];
        IntStream.range(0, slabs.size()).forEach(slab -> raise(slab, Double.NEGATIVE_INFINITY));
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

    private void raise(int slab, double front) {
        fronts[slab] = front;
        ceilings[slab] = ceiling(slab, front);
        swathWidths[slab] = crew * Math.min(widest, ceiling(slab, ceilings[slab]) - ceilings[slab]);
    }

    private int lowest(int first, int last) {
        int lowest = first;
        for (int slab = first; slab <= last; slab++) {
            lowest = ceilings[slab] < ceilings[lowest] ? slab : lowest;
        }
        return lowest;
    }

    private void addSwath(int seed, int number) {
        double first = inStep(seed);
        double top = first;
        for (int line = 1; line < crew; line++) {
            top = Math.min(top + widest, ceiling(seed, top));
        }
        int from = end(seed, top, -1);
        int to = end(seed, top, 1);
        double before = first;
        for (int line = 0; line < crew; line++) {
            int lowest = line == 0 ? seed : lowest(from, to);
            if (ceilings[lowest] > before + widest + Cut.SAME) {
                return;
            }
            before = addLine(from, to, lowest, line == 0 ? first : ceilings[lowest], number + line);
        }
    }

    /** A slab's ceiling; or, where wide, even ground begins, the place below it that is in step with the lines beside it. */
    private double inStep(int seed) {
        double ceiling = ceilings[seed];
        boolean begins = ceiling - fronts[seed] > widest + Cut.SAME;
        boolean even = Math.abs(ceiling(seed, ceiling(seed, ceiling)) - ceiling - 2 * widest) < Cut.SAME;
        return begins && even && !Double.isNaN(latest)
                ? Math.min(ceiling, latest + widest * Math.floor((ceiling - latest + Polylines.SAME) / widest))
                : ceiling;
    }

    /** The last slab, from a seed in one direction, that is worth a swath from the seed's ceiling up to some place. */
    private int end(int seed, double top, int step) {
        double next = Math.min(top + widest, ceiling(seed, top));
        double turns = TURNS * (next - top) * (crew == 1 ? 1 : 2);
        double[] beyond = otherLines(seed, step, next, turns);
        int end = seed;
        double least = beyond[0];
        double metres = 0;
        double served = 0;
        double crowding = 1;
        for (int far = 1; far < beyond.length; far++) {
            int slab = seed + far * step;
            double share = linesSpared(slab, top) / crew;
            // Thicker ground draws all the lines of a swath closer, along their whole length.
            crowding = Math.max(crowding, share);
            metres += slabs.width(slab);
            served += slabs.width(slab) * share;
            double waste = metres - served / crowding;
            if (waste > least) {
                break;
            }
            if (share > 0 && waste + beyond[far] < least + Cut.SAME) {
                end = slab;
                least = Math.min(least, waste + beyond[far]);
            }
        }
        return end;
    }

    /**
     * For each number of slabs from a seed, about the metres that other lines would waste on those beyond which cannot wait
     * for a line at some place. A line is taken to run on until it has wasted as much as its turns cost.
     */
    private double[] otherLines(int seed, int step, double next, double turns) {
        double[] costs = new double[step > 0 ? slabs.size() - seed : seed + 1];
        double ended = 0;
        double lowest = Double.POSITIVE_INFINITY;
        double weights = 0;
        double moment = 0;
        double bridged = 0;
        double idle = 0;
        for (int far = costs.length - 1; far > 0; far--) {
            int slab = seed + far * step;
            if (ceilings[slab] > next - widest / 100) {
                idle += slabs.width(slab);
                costs[far - 1] = costs[far];
                continue;
            }
            double weight = slabs.width(slab) / swathWidths[slab];
            double low = Math.min(lowest, ceilings[slab]);
            double waste = bridged + idle + moment + weight * ceilings[slab] - low * (weights + weight);
            if (weights == 0 || waste > turns) {
                ended = costs[far] + turns;
                low = ceilings[slab];
                weights = 0;
                moment = 0;
                bridged = 0;
                idle = 0;
                waste = 0;
            }
            lowest = low;
            weights += weight;
            moment += weight * ceilings[slab];
            bridged += idle;
            idle = 0;
            costs[far - 1] = ended + waste;
        }
        return costs;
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

    /** Lays a line at up to some place in one slab, and over the others in a range that are not past it yet. Returns its place. */
    private double addLine(int first, int last, int seed, double highest, int number) {
        double place = (highest + lowestAsGood(first, last, highest)) / 2;
        for (int slab = first; slab <= last; slab++) {
            if (fronts[slab] < place - Polylines.SAME || slab == seed) {
                raise(slab, place);
                lines.get(slab).add(new Line(place, number));
            }
        }
        latest = place == highest ? place : latest;
        return place;
    }

    /** A line that finishes its ground has room to spare. In the middle of that, a searcher may stray to either side. */
    private double lowestAsGood(int first, int last, double place) {
        double front = Arrays.stream(fronts, first, last + 1)
                .filter(below -> below < place)
                .max()
                .orElseThrow();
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
