package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sweepguard.assess.Track;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.Access;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Outlines;
import org.sweepguard.space.Unswept;
import org.sweepguard.terrain.Likelihood;
import org.sweepguard.terrain.Terrain;
import org.sweepguard.terrain.Zone;

/** A team at random for a messy request, and the judging of its plan. */
final class TeamMess {
    private final Mess mess;
    private final Random random;
    private final Sensor sensor;
    private final int crew;
    private final List<Geometry> walked = new ArrayList<>();
    private Team team;
    private double endurance;
    private @Nullable Coordinate base;
    private Land land = Land.FLAT;
    private Access access = Access.WALLED;

    TeamMess(Mess mess, Random random) {
        this.mess = mess;
        this.random = random;
        sensor = mess.sensor();
        crew = random.nextInt(3) == 0 ? random.nextInt(2, 5) : 1;
        team = Team.of(crew * random.nextInt(1, 4)).withCrew(crew);
        endurance = random.nextDouble(3000, 6000) / mess.speed();
    }

    TeamMess onRealGround() {
        Coordinate middle = mess.scene().area().getEnvelopeInternal().centre();
        if (middle == null) {
            return this;
        }
        var move = AffineTransformation.translationInstance(middle.x - 200, middle.y - 150);
        if (random.nextBoolean()) {
            land = new Land(
                    Land.wooded(random).zones().stream()
                            .map(zone ->
                                    new Zone(move.transform(zone.ground()), "", zone.widthFactor(), zone.speedFactor()))
                            .toList(),
                    null);
        }
        land = random.nextInt(3) == 0 ? land.hilly(random) : land;
        access = new Access(random.nextBoolean() ? 200 : 0, random.nextInt(4) == 0, null, List.of());
        endurance *= 5;
        Terrain terrain = land.terrain();
        int kind = random.nextInt(6);
        if (kind < 2) {
            terrain = terrain.withLikelihood(Likelihood.EVEN.withRings(
                    middle,
                    List.of(new Likelihood.Ring(0.5, random.nextDouble(20, 150)), new Likelihood.Ring(0.9, 400))));
            team = kind == 0
                    ? team
                    : team.withTimeLimit(random.nextDouble(1500, 4000) / mess.speed())
                            .promising(mess.probability());
        } else if (kind < 4) {
            for (int i = random.nextInt(1, 6); i > 0; i--) {
                walked.add(move.transform(
                        Scene.star(random, random.nextDouble(400), 150, 150).getBoundary()));
            }
            team = team.after(
                    new Walked(walked.stream()
                            .map(line -> Track.drawn(line, sensor))
                            .toList()),
                    0);
        }
        team = team.over(terrain);
        return this;
    }

    /** Returns that it was planned, or which input was refused. */
    String judge() {
        FreeSpace space;
        Plan plan;
        try {
            space = mess.scene().space(mess.clearance(), mess.minGap(), access, Job.silent());
            if (random.nextBoolean()) {
                Coordinate[] corners = Dirt.ground(space).getCoordinates();
                Coordinate corner = corners[random.nextInt(corners.length)];
                double off = random.nextInt(3) * 20;
                base = new Coordinate(
                        corner.x + off * random.nextDouble(-1, 1), corner.y + off * random.nextDouble(-1, 1));
                team = team.withBase(base).withEndurance(endurance).withTurnaround(60);
            }
            var search = new Search(space, mess.sweep(), sensor, false);
            plan = Planner.plan(search, team, mess.probability(), mess.speed(), Job.silent());
        } catch (InputException refused) {
            if (refused.input().equals("timeLimit")) {
                // Ground is chosen in tiles as wide as the lanes' spacing, and one may take several lanes' time.
                assertThat(team.timeLimit().orElseThrow() * mess.speed())
                        .as(refused.getMessage())
                        .isLessThan(15 * sensor.gap(mess.probability()));
                return "refused timeLimit";
            }
            assertThat(refused.input())
                    .as(refused.getMessage())
                    .isIn("area", "obstacles", "clearance", "minGap", "fronts", walked.isEmpty() ? "" : "walked");
            return "refused " + refused.input();
        }
        judge(plan, space);
        return Mess.PLANNED;
    }

    private void judge(Plan plan, FreeSpace space) {
        var referee = new TeamReferee(plan, inTime(plan, space, 0), Dirt.ground(space.ways()), land)
                .legsAreSound(mess.speed())
                .assignmentsTile()
                .crewsKeepContact(crew, 3 * sensor.gap(mess.probability()));
        if (base != null) {
            referee.sortiesAreSound(base, endurance, 60);
        }
        // An obstacle that snapping may take away is too thin to hide anything.
        FreeSpace snapped = space.snapped(0.005, Job.silent());
        Geometry seen = inTime(plan, snapped, 0.01);
        if (!(mess.sweep() instanceof Sweep.Linear) || seen.isEmpty()) {
            return;
        }
        if (walked.isEmpty()) {
            new TeamReferee(plan, seen, Dirt.ground(snapped.ways()), land).promiseHoldsInSight(sensor, random);
            return;
        }
        walked.addAll(TeamReferee.searched(plan));
        var tally = new Tally(Dirt.ground(snapped.ways()), walked, sensor, land);
        Eyes.samples(seen, 15, random)
                .forEach(point -> assertThat(tally.detection(point, mess.probability()))
                        .as("at %s", point)
                        .isGreaterThan(mess.probability() - 0.003));
    }

    /** The free space that is more than some metres from what is left for lack of time. */
    private static Geometry inTime(Plan plan, FreeSpace space, double metres) {
        List<Geometry> late = plan.unswept().stream()
                .filter(part -> part.reason().equals("time"))
                .<Geometry>map(Unswept::ground)
                .map(part -> metres > 0 ? part.buffer(metres) : part)
                .toList();
        return late.isEmpty() ? Dirt.ground(space) : Outlines.without(Dirt.ground(space), OverlayNGRobust.union(late));
    }
}
