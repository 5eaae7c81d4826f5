package org.sweepguard.team.crew;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.team.lanes.Polylines;
import org.sweepguard.track.Leg;

/** Crews that each take a route of blocks. A sortie ends before the block that would take it past its limits. */
@Internal
public record Crews(Blocks blocks, Drill drill) {
    /** When a route ends; never, if some lane is out of reach. */
    public double seconds(int[] route, Job job) {
        return walked(route, job).map(Crew::seconds).orElse(Double.POSITIVE_INFINITY);
    }

    /** The legs of a route that is within reach, for the crew of this number. */
    public List<Leg> legs(int crew, int[] route, Job job) {
        return walked(route, job).orElseThrow().legs(crew);
    }

    private Optional<Crew> walked(int[] route, Job job) {
        var crew = new Crew(blocks.lanes, drill);
        var left = new ArrayDeque<int[][]>();
        Arrays.stream(route).forEach(end -> left.add(blocks.rows(end)));
        while (!left.isEmpty()) {
            job.poll();
            int[][] rows = left.remove();
            boolean fresh = crew.isAtBase();
            if (crew.searchWithinLimits(rows)) {
                continue;
            }
            if (!fresh) {
                crew.returnToBase();
                left.push(rows);
            } else if (Arrays.stream(rows).mapToInt(row -> row.length).sum() > 1) {
                Polylines.reversed(Crew.halves(rows)).forEach(left::push);
            } else {
                return Optional.empty();
            }
        }
        crew.returnToBase();
        return Optional.of(crew);
    }
}
