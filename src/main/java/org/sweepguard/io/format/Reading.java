package org.sweepguard.io.format;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.job.Limit;
import org.sweepguard.job.VertexBudget;

/** The reading of one input's files: what it is for, and what is left of the limits. */
@Internal
public final class Reading {
    /** The input that no process has: the roads, paths and names under a map. */
    public static final String SCENERY = "scenery";

    private static final int MAX_NAMES = 10_000;

    private final String input;
    private final @Nullable Predicate<String> wanted;
    private final Supplier<Optional<Vicinity>> vicinity;
    private final Set<String> attributeNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final long maxNesting = Limit.NESTING.value();
    private final long maxVertices = Limit.INPUT_VERTICES.value();
    private final long maxUnzipped = Limit.UNZIPPED_BYTES.value();
    private final VertexBudget vertices;
    private final VertexBudget parts;

    /** Two parts count as one vertex. */
    private boolean halfPart;

    private boolean filtered;

    /** Keeps everything. */
    public Reading(String input) {
        this(input, null, Optional::empty);
    }

    /** Keeps only the wanted attributes, or all for null. The vicinity is asked for by formats that hold whole regions. */
    public Reading(String input, @Nullable Predicate<String> wanted, Supplier<Optional<Vicinity>> vicinity) {
        this.input = input;
        this.wanted = wanted;
        this.vicinity = vicinity;
        vertices = new VertexBudget(Limit.INPUT_VERTICES, "vertices", "clip or simplify the layer", Job.silent());
        parts = new VertexBudget(Limit.INPUT_VERTICES, "vertices or empty parts", "clip the layer", Job.silent());
    }

    /** The parameter that errors name. */
    public String input() {
        return input;
    }

    boolean isArea() {
        return input.equals("area");
    }

    boolean isObstacles() {
        return input.equals("obstacles");
    }

    boolean isScenery() {
        return input.equals(SCENERY);
    }

    public boolean isWalked() {
        return input.equals("walked");
    }

    /** Says that a filter will judge the features, so that each row of a log must stay one until then. */
    public void expectFilter() {
        filtered = true;
    }

    boolean isFiltered() {
        return filtered;
    }

    Optional<Vicinity> vicinity() {
        return vicinity.get();
    }

    /** The attributes that are worth their memory. */
    Map<String, Object> keep(Map<String, ?> attributes) {
        Map<String, Object> kept = new LinkedHashMap<>();
        attributes.forEach((name, value) -> {
            if (attributeNames.size() < MAX_NAMES) {
                attributeNames.add(name);
            }
            if (wanted == null || wanted.test(name)) {
                kept.put(name, value);
            }
        });
        // A copy is a quarter of the size, but loses the order, which matters only if all are kept.
        return wanted == null ? kept : Map.copyOf(kept);
    }

    /** Those of all features so far, kept or not. */
    public Set<String> attributeNames() {
        return attributeNames;
    }

    void addVertices(long count) {
        vertices.spend(input, count);
    }

    /** Refuses in advance what is known to hold at least so many vertices. */
    void expectVertices(long count) {
        vertices.expect(input, count);
    }

    /** Counts a feature, ring or member. Empty ones take memory too, though they have no vertex. */
    void addPart() {
        halfPart = !halfPart;
        parts.spend(input, halfPart ? 0 : 1);
    }

    /** Refuses a list of more values than there can be vertices. */
    void checkListed(int values) {
        if (values > maxVertices) {
            Limit.INPUT_VERTICES.check(values, input, "times in one list", "split the track");
        }
    }

    void checkNesting(int depth) {
        if (depth > maxNesting) {
            Limit.NESTING.check(depth, input, "levels of nesting", "flatten the file");
        }
    }

    public void checkUnzipped(long bytes) {
        if (bytes > maxUnzipped) {
            Limit.UNZIPPED_BYTES.check(
                    (double) bytes, input, "bytes once unzipped", "unzip it and name the file inside");
        }
    }

    /** Returns an action that forgets all that is counted from now on, for a file that must be read again. */
    Runnable mark() {
        Runnable verticesThen = vertices.mark();
        Runnable partsThen = parts.mark();
        return () -> {
            verticesThen.run();
            partsThen.run();
        };
    }
}
