package org.sweepguard.wps;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.sweepguard.export.CurveDocument;
import org.sweepguard.job.Job;
import org.sweepguard.plan.Planner;

/** The curve of a line's probability against its size or, given team, of a team's duration. */
final class CurveRun {
    private CurveRun() {}

    static CurveDocument curve(Arguments arguments, Job job) {
        if (arguments.has(Input.TIME_LIMIT) && !TeamRequest.choosesGround(arguments)) {
            arguments.positive(Input.TIME_LIMIT);
            arguments.drop(Input.TIME_LIMIT, "a curve takes it only with team and a likelihood");
        }
        var ground = new SearchRequest(arguments);
        TeamRequest team = TeamRequest.of(arguments);
        List<CurveDocument.Point> points =
                team == null ? ofLines(arguments, ground, job) : ofTeams(arguments, ground, team, job);
        return new CurveDocument(points, job.warnings());
    }

    private static List<CurveDocument.Point> ofLines(Arguments arguments, SearchRequest ground, Job job) {
        arguments.ignoreIfChosen("sweep:FleetCurve does not take it without team", Input.PROBABILITY, Input.SPEED);
        OptionalInt fewest = fleet(arguments, Input.MIN_ROBOTS);
        OptionalInt most = fleet(arguments, Input.MAX_ROBOTS);
        if (fewest.orElse(1) > most.orElse(Integer.MAX_VALUE)) {
            throw arguments.mustBe(Input.MAX_ROBOTS, "at least minRobots, which is " + fewest.orElse(1));
        }
        return Planner.curve(ground.search(ground.read(null, job)), fewest, most, job).stream()
                .map(point -> new CurveDocument.Point(
                        point.robots(),
                        point.probability(),
                        point.heading(),
                        OptionalDouble.empty(),
                        OptionalDouble.empty()))
                .toList();
    }

    private static List<CurveDocument.Point> ofTeams(
            Arguments arguments, SearchRequest ground, TeamRequest team, Job job) {
        int fewest = fleet(arguments, Input.MIN_ROBOTS).orElse(1);
        double probability = PlanRequest.probability(arguments);
        double speed = arguments.positive(Input.SPEED);
        GroundRequest.Ground read = ground.read(null, job);
        return Planner.curve(ground.search(read), team.at(read), fewest, probability, speed, job).stream()
                .map(point -> new CurveDocument.Point(
                        point.robots(),
                        probability,
                        point.heading(),
                        OptionalDouble.of(point.duration()),
                        arguments.has(Input.TIME_LIMIT) ? point.successProbability() : OptionalDouble.empty()))
                .toList();
    }

    private static OptionalInt fleet(Arguments arguments, Input input) {
        return arguments.has(input) ? OptionalInt.of(arguments.whole(input, 1)) : OptionalInt.empty();
    }
}
