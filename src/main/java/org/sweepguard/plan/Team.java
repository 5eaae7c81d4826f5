package org.sweepguard.plan;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Limit;
import org.sweepguard.job.Require;
import org.sweepguard.team.Logistics;
import org.sweepguard.team.route.SortieLimits;
import org.sweepguard.terrain.Pace;
import org.sweepguard.terrain.Terrain;

/**
 * The robots that a coordinator has, or the time that they have. Immutable. Times are seconds, and a bad value is an
 * {@link InputException}.
 */
public final class Team {
    private OptionalInt size = OptionalInt.empty();
    private OptionalDouble timeLimit = OptionalDouble.empty();
    private @Nullable Coordinate base;
    private double endurance = Double.POSITIVE_INFINITY;
    private double turnaround;
    private int sortieVertices = SortieLimits.ANY_NUMBER;
    private int crew = 1;
    private OptionalDouble contact = OptionalDouble.empty();

    private @Nullable Walked walked;
    private double minGap;
    private OptionalDouble promise = OptionalDouble.empty();
    private Terrain terrain = Terrain.FLAT;

    private Team() {}

    /** So many robots, which end as early as they can. */
    public static Team of(int robots) {
        var team = new Team();
        team.size = OptionalInt.of(Require.atLeast("team", robots, 1));
        Limit.ROBOTS.check(robots, "team", "robots", "give fewer");
        return team;
    }

    /** The smallest team that ends in time. */
    public static Team within(double seconds) {
        return new Team().withTimeLimit(seconds);
    }

    /** For a team of a given size, the plan then finds the best probability that ends in time. */
    public Team withTimeLimit(double seconds) {
        Team team = copy();
        team.timeLimit = OptionalDouble.of(Require.positive("timeLimit", seconds));
        return team;
    }

    /** Each sortie starts and ends at a point, in working metres. */
    public Team withBase(Coordinate point) {
        Require.finite("base", point);
        Team team = copy();
        team.base = point.copy();
        return team;
    }

    /** No sortie lasts longer. It needs a base. */
    public Team withEndurance(double seconds) {
        Team team = copy();
        team.endurance = Require.positive("endurance", seconds);
        return team;
    }

    /** The time at the base between a robot's sorties. */
    public Team withTurnaround(double seconds) {
        if (seconds < 0) {
            throw Require.mustBe("turnaround", "0 or more", seconds);
        }
        Team team = copy();
        team.turnaround = seconds == 0 ? 0 : Require.positive("turnaround", seconds);
        return team;
    }

    /**
     * A sortie that the endurance limits also ends before it has more vertices, unless that would take about a third more
     * sorties, as in a town.
     */
    public Team withSortieVertices(int most) {
        Team team = copy();
        team.sortieVertices = Require.atLeast("sortieVertices", most, 2);
        return team;
    }

    /** So many robots stay together. The team's size must be a multiple of it. */
    public Team withCrew(int robots) {
        Require.atLeast("crew", robots, 1);
        Limit.ROBOTS.check(robots, "crew", "robots", "give fewer");
        if (size.orElse(robots) % robots != 0) {
            throw Require.mustBe("team", "a multiple of crew, which is " + robots, size.getAsInt());
        }
        Team team = copy();
        team.crew = robots;
        return team;
    }

    /** Each member of a crew stays within so many metres of the next, in place of three lane spacings. */
    public Team withContact(double metres) {
        Team team = copy();
        team.contact = OptionalDouble.of(Require.positive("contact", metres));
        return team;
    }

    /**
     * The team searches only what some tracks have left short. It is an error if nothing is.
     *
     * @param minGap gaps that are nowhere this many metres wide are left out, and reported as unswept
     */
    public Team after(Walked tracks, double minGap) {
        Team team = copy();
        team.walked = tracks;
        team.minGap = Require.metres("minGap", minGap);
        return team;
    }

    /** The team searches ground with zones, heights or a likelihood. */
    @Internal
    public Team over(Terrain ground) {
        Team team = copy();
        team.terrain = ground;
        return team;
    }

    /** With a size, a time limit and a likelihood, the team keeps this promise on the ground that it has time for. */
    @Internal
    public Team promising(double probability) {
        Team team = copy();
        team.promise = OptionalDouble.of(probability);
        return team;
    }

    private Team copy() {
        var team = new Team();
        team.size = size;
        team.timeLimit = timeLimit;
        team.base = base;
        team.walked = walked;
        team.minGap = minGap;
        team.promise = promise;
        team.terrain = terrain;
        team.endurance = endurance;
        team.turnaround = turnaround;
        team.crew = crew;
        team.sortieVertices = sortieVertices;
        team.contact = contact;
        return team;
    }

    @Nullable
    Walked walked() {
        return walked;
    }

    Terrain terrain() {
        return terrain;
    }

    OptionalDouble promise() {
        return promise;
    }

    double minGap() {
        return minGap;
    }

    OptionalInt size() {
        return size;
    }

    OptionalDouble timeLimit() {
        return timeLimit;
    }

    Logistics logistics(double speed) {
        if (base == null && endurance < Double.POSITIVE_INFINITY) {
            throw new InputException("endurance", "it needs a base, where each sortie starts and ends.");
        }
        return new Logistics(
                new Pace(Require.positive("speed", speed), terrain),
                base,
                new SortieLimits(endurance, sortieVertices, turnaround),
                crew,
                contact);
    }
}
