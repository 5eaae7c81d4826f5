package org.sweepguard.team;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sweepguard.team.Walk.Move;
import org.sweepguard.track.Leg;

/** Robots that each walk a route alone, and never wait but at the base. */
final class Singles implements Workforce {
    /** With take-off, speed and landing, a sortie of so many vertices is a mission of 200 items, which a pilot can check. */
    private static final int SHORT_MISSION = 197;

    /** Missions are kept that short unless it would multiply the sorties by more than this. */
    private static final double MOST_EXTRA_SORTIES = 1.3;

    private final LaneGraph graph;
    private final @Nullable Base base;
    private final Logistics logistics;
    private final double gap;
    private final int mostVertices;

    /** Takes some route through all the lanes, or an empty one, to tell how dense their vertices are. */
    Singles(LaneGraph graph, Logistics logistics, double gap, int[] route) {
        this.graph = graph;
        this.logistics = logistics;
        this.gap = gap;
        base = Base.of(logistics, graph);
        mostVertices = route.length > 0 && logistics.range() < Double.POSITIVE_INFINITY && isSparse(route)
                ? SHORT_MISSION
                : Sorties.ANY_NUMBER;
    }

    /** In a town, short missions would take many more sorties than the batteries do. */
    private boolean isSparse(int[] route) {
        var whole = new Sorties(graph, null, route);
        return whole.vertices(0, route.length - 1)
                <= MOST_EXTRA_SORTIES
                        * SHORT_MISSION
                        * Math.ceil(whole.length(0, route.length - 1) / logistics.range());
    }

    @Override
    public LaneGraph graph() {
        return graph;
    }

    @Override
    public @Nullable Base base() {
        return base;
    }

    @Override
    public int crew() {
        return 1;
    }

    @Override
    public boolean keepsMissionsShort() {
        return mostVertices == SHORT_MISSION;
    }

    @Override
    public OptionalDouble seconds(int[] route) {
        var sorties = new Sorties(graph, base, route);
        return sorties.within(logistics.range(), mostVertices).stream()
                .mapToDouble(starts -> (starts.length - 2) * logistics.turnaround()
                        + IntStream.range(1, starts.length)
                                        .mapToDouble(i -> sorties.length(starts[i - 1], starts[i] - 1))
                                        .sum()
                                / logistics.speed())
                .findAny();
    }

    @Override
    public List<Leg> legs(int crew, int[] route) {
        int[] starts = new Sorties(graph, base, route)
                .within(logistics.range(), mostVertices)
                .orElseThrow();
        var walk = new Walk(base == null ? graph.point(route[0]) : base.start(route[0]), logistics.speed());
        for (int sortie = 0; sortie + 1 < starts.length; sortie++) {
            if (sortie > 0) {
                walk.beginSortie(walk.seconds() + logistics.turnaround());
            }
            for (int i = starts[sortie]; i < starts[sortie + 1]; i++) {
                if (i > starts[sortie]) {
                    graph.moves(route[i - 1] ^ 1, route[i], gap).forEach(walk::go);
                } else if (base != null) {
                    base.out(route[i]).forEach(walk::go);
                }
                walk.go(new Move(Leg.Kind.SWEEP, graph.from(route[i])));
            }
            if (base != null) {
                base.back(route[starts[sortie + 1] - 1] ^ 1).forEach(walk::go);
            }
        }
        return walk.legs(crew, crew);
    }
}
