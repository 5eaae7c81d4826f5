package org.sweepguard.team;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sweepguard.job.Job;
import org.sweepguard.job.Workers;
import org.sweepguard.team.route.Home;
import org.sweepguard.team.route.Sorties;
import org.sweepguard.team.ways.Base;
import org.sweepguard.team.ways.LaneCosts;
import org.sweepguard.team.ways.LaneGraph;
import org.sweepguard.team.ways.Polish;
import org.sweepguard.team.ways.Spurs;
import org.sweepguard.team.ways.Timing;
import org.sweepguard.team.ways.Walk;
import org.sweepguard.track.Leg;

/** Robots that each walk a route alone, or crews that walk one in file. They never wait but at the base. */
record Singles(LaneCosts problem, Home home, Logistics logistics, Spurs spurs) implements Workforce {
    Singles(LaneCosts problem, Logistics logistics, Spurs spurs) {
        this(problem, logistics.homeOf(problem.graph()), logistics, spurs);
    }

    @Override
    public double seconds(int[] route, Job job) {
        return new Sorties(Timing.foreseen(problem.graph(), route, logistics.pace(), job), home, logistics.limits())
                .seconds();
    }

    @Override
    public List<Leg> legs(List<int[]> routes, Job job) {
        Polish polish = Polish.of(problem.graph(), routes, spurs, job);
        Base base = logistics.baseOf(polish.graph());
        List<Optional<Walk>> walks =
                Workers.map(polish.routes(), job, (route, worker) -> walk(polish.graph(), base, route));
        var legs = new ArrayList<Leg>();
        for (int robot = 0; robot < walks.size() * logistics.crew(); robot++) {
            int crew = robot / logistics.crew();
            if (walks.get(crew).isEmpty()) {
                return List.of();
            }
            legs.addAll(walks.get(crew).orElseThrow().plainLegs(robot + 1, crew + 1));
        }
        return legs;
    }

    private Optional<Walk> walk(LaneGraph graph, @Nullable Base base, int[] route) {
        if (base == null) {
            var walk = new Walk(graph.point(route[0]), logistics.pace());
            graph.through(route).forEach(walk::go);
            return Optional.of(walk);
        }
        return new Sorties(Timing.exact(graph, route, logistics.pace()), base, logistics.limits())
                .starts()
                .map(starts -> {
                    var walk = new Walk(base.start(route[0]), logistics.pace());
                    for (int sortie = 1; sortie < starts.length; sortie++) {
                        if (sortie > 1) {
                            walk.beginSortie(walk.seconds() + logistics.limits().turnaround());
                        }
                        base.out(route[starts[sortie - 1]]).forEach(walk::go);
                        graph.through(Arrays.copyOfRange(route, starts[sortie - 1], starts[sortie]))
                                .forEach(walk::go);
                        base.back(route[starts[sortie] - 1] ^ 1).forEach(walk::go);
                    }
                    return walk;
                });
    }
}
