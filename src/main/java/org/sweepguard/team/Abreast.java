package org.sweepguard.team;

import java.util.List;
import java.util.stream.IntStream;
import org.sweepguard.job.Job;
import org.sweepguard.job.Workers;
import org.sweepguard.team.crew.Blocks;
import org.sweepguard.team.crew.Crews;
import org.sweepguard.team.crew.Drill;
import org.sweepguard.team.crew.Rows;
import org.sweepguard.team.route.Home;
import org.sweepguard.team.ways.LaneCosts;
import org.sweepguard.team.ways.Polish;
import org.sweepguard.team.ways.Spurs;
import org.sweepguard.track.Leg;

/** Crews that walk abreast. Their final routes are the members' rows, so those are polished before the blocks are routed. */
record Abreast(LaneCosts problem, Home home, Crews crews) implements Workforce {
    static Abreast of(LaneCosts lanes, Logistics logistics, double contact, Spurs spurs, Job job) {
        var rows = new Rows(lanes, logistics.pace(), logistics.crew(), contact, job);
        Polish polish = Polish.of(lanes.graph(), rows.routes(), spurs, job);
        var blocks = new Blocks(rows, polish);
        var drill = new Drill(
                logistics.crew(), contact, logistics.pace(), logistics.baseOf(polish.graph()), logistics.limits());
        return new Abreast(
                new LaneCosts(blocks.spines(), logistics.pace()),
                logistics.homeOf(blocks.spines()),
                new Crews(blocks, drill));
    }

    @Override
    public double seconds(int[] route, Job job) {
        return crews.seconds(route, job);
    }

    @Override
    public List<Leg> legs(List<int[]> routes, Job job) {
        return Workers.map(
                        IntStream.range(0, routes.size()).boxed().toList(),
                        job,
                        (crew, worker) -> crews.legs(crew + 1, routes.get(crew), worker))
                .stream()
                .flatMap(List::stream)
                .toList();
    }
}
