package org.sweepguard.team.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sweepguard.collect.DoubleList;
import org.sweepguard.team.lanes.Ruling.Slab;

/** The parts of a ruling's lines that lie in one piece of free space, while they are being found cell by cell. */
final class Lines {
    /** In place of a junction. */
    static final int WITHIN_CELL = -2;

    /** Part of a line, with the junction at each end if it reaches one. */
    private record Span(double from, double to, int fromJunction, int toJunction) {
        /** Spans that meet without a junction meet in a corner, which nobody can pass. */
        boolean goesOnAt(double t, int junction) {
            return to == t && toJunction == junction;
        }
    }

    /** The spans on one line, and where wall lanes would best leave it. */
    private record Line(double place, List<Span> spans, DoubleList turnoffs) {}

    final Ruling ruling;
    private final Map<Integer, Line> lines = new TreeMap<>();

    /** The lines in use are those of this slab from the first up to, but not including, the end. */
    private Slab slab;

    private int first;
    private int end;

    Lines(Ruling ruling) {
        this.ruling = ruling;
        slab = ruling.at(0);
    }

    /** From some progress on, the cell that is being walked holds these lines of a slab. Returns how many spans that starts. */
    int use(Slab next, int nextFirst, int nextEnd, double t, int junction) {
        boolean same = next.end() == slab.end();
        for (int k = first; k < end; k++) {
            if (same && k >= nextFirst && k < nextEnd) {
                k = nextEnd - 1;
            } else {
                List<Span> spans = line(slab, k).spans;
                Span begun = spans.get(spans.size() - 1);
                spans.set(spans.size() - 1, new Span(begun.from, t, begun.fromJunction, junction));
            }
        }
        int started = 0;
        for (int k = nextFirst; k < nextEnd; k++) {
            if (same && k >= first && k < end) {
                k = end - 1;
            } else {
                List<Span> spans = line(next, k).spans;
                if (spans.isEmpty() || !spans.get(spans.size() - 1).goesOnAt(t, junction)) {
                    spans.add(new Span(t, t, junction, junction));
                    started++;
                }
            }
        }
        slab = next;
        first = nextFirst;
        end = nextEnd;
        return started;
    }

    /** The cell ends. */
    void close(double t, int junction) {
        use(slab, 0, 0, t, junction);
    }

    private Line line(Slab holder, int rank) {
        return lines.computeIfAbsent(
                holder.numbers()[rank],
                number -> new Line(holder.places()[rank], new ArrayList<>(), new DoubleList(2)));
    }

    /** Notes that a wall lane is best joined at some point, from the nearest line. */
    void addTurnoff(double t, double place) {
        Slab holder = ruling.at(t);
        int nearest = holder.nearest(place - holder.sway().at(t));
        if (nearest >= 0) {
            line(holder, nearest).turnoffs.add(t);
        }
    }

    List<Run> runs() {
        var runs = new ArrayList<Run>();
        for (Line line : lines.values()) {
            List<Span> spans = line.spans;
            spans.sort(Comparator.comparingDouble(Span::from));
            double[] turnoffs = line.turnoffs.toArray();
            Arrays.sort(turnoffs);
            for (int i = 0; i < spans.size(); ) {
                double from = spans.get(i).from;
                do {
                    i++;
                } while (i < spans.size() && spans.get(i - 1).goesOnAt(spans.get(i).from, spans.get(i).fromJunction));
                runs.add(new Run(line.place, ruling.sway, from, spans.get(i - 1).to, turnoffs));
            }
        }
        return runs;
    }
}
