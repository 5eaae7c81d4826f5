package org.sweepguard.allocate;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;

/**
 * The minimum fleet by the textbook method and JGraphT's push-relabel: give every cell robots of its own from start to
 * finish, then send back as many as possible. The tests' independent solver, and the benchmarks' baseline.
 */
public final class LibraryFlow {
    private static final int SOURCE = -1;
    private static final int SINK = -2;

    private final Graph<Integer, DefaultWeightedEdge> residual =
            new DefaultDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    private final long feasible;

    /** Takes each cell's demand and children. A child comes after its parents. */
    public LibraryFlow(int[] demand, IntFunction<int[]> children) {
        int count = demand.length;
        int[] parent = new int[count];
        int[] child = new int[count];
        Arrays.fill(parent, SOURCE);
        Arrays.fill(child, SINK);
        for (int cell = 0; cell < count; cell++) {
            for (int next : children.apply(cell)) {
                parent[next] = cell;
                child[cell] = next;
            }
        }
        // Each cell's robots come to it by first parents, and go on by first children.
        long[] coming = Arrays.stream(demand).asLongStream().toArray();
        long[] going = coming.clone();
        for (int cell = 0; cell < count; cell++) {
            int mirrored = count - 1 - cell;
            if (child[cell] >= 0) {
                going[child[cell]] += going[cell];
            }
            if (parent[mirrored] >= 0) {
                coming[parent[mirrored]] += coming[mirrored];
            }
        }
        feasible = Arrays.stream(demand).asLongStream().sum();
        for (int cell = 0; cell < count; cell++) {
            addEdge(2 * cell, 2 * cell + 1, coming[cell] + going[cell] - 2L * demand[cell]);
            if (parent[cell] == SOURCE) {
                addEdge(SOURCE, 2 * cell, coming[cell]);
            }
            if (child[cell] == SINK) {
                addEdge(2 * cell + 1, SINK, going[cell]);
            }
            for (int next : children.apply(cell)) {
                addEdge(
                        2 * cell + 1,
                        2 * next,
                        (parent[next] == cell ? coming[next] : 0) + (child[cell] == next ? going[cell] : 0));
            }
        }
    }

    private void addEdge(int from, int to, long returnable) {
        Graphs.addEdgeWithVertices(residual, to, from, (double) returnable);
        if (from != SOURCE && to != SINK) {
            Graphs.addEdgeWithVertices(residual, from, to, (double) feasible);
        }
    }

    public long fleet() {
        return feasible - Math.round(new PushRelabelMFImpl<>(residual).getMaximumFlowValue(SINK, SOURCE));
    }
}
