package org.sweepguard.wps;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sweepguard.job.InputException;
import org.sweepguard.plan.Team;
import org.sweepguard.wps.GroundRequest.Ground;

/** The inputs that ask for a team plan, checked before any layer is read. */
record TeamRequest(Team unplaced, @Nullable WalkedRequest walked, double minGap) {
    /** Metres per second. Searchers that are faster are taken to be vehicles, whose sorties become missions. */
    private static final double FASTEST_WALK = 2.5;

    /** With take-off, speed and landing, so many vertices are a mission of 200 items, which a pilot can check. */
    private static final int SHORT_MISSION = 197;

    static boolean isAsked(Arguments arguments) {
        return arguments.has(Input.TEAM) || arguments.has(Input.TIME_LIMIT);
    }

    /** Whether the plan searches only the ground that gives the best chance in time. */
    static boolean choosesGround(Arguments arguments) {
        return arguments.has(Input.TEAM) && arguments.has(Input.TIME_LIMIT) && LikelihoodRequest.isAsked(arguments);
    }

    /** Null for a line plan. */
    static @Nullable TeamRequest of(Arguments arguments) {
        if (arguments.has(Input.MAX_SPEED) && !arguments.has(Input.WALKED)) {
            arguments.positive(Input.MAX_SPEED);
            arguments.ignore(Input.MAX_SPEED, "there are no walked tracks");
        }
        if (!isAsked(arguments)) {
            if (arguments.has(Input.WALKED)) {
                throw new InputException(
                        Input.WALKED.key,
                        "only a team plan can search what is left; give team or timeLimit too, or assess the tracks instead.");
            }
            for (Input input : List.of(Input.BASE, Input.ENDURANCE, Input.TURNAROUND, Input.CREW, Input.CONTACT)) {
                if (arguments.chosen(input)) {
                    throw new InputException(input.key, "only a team plan has one; give team or timeLimit too.");
                }
            }
            for (Input input : GroundRequest.INPUTS) {
                if (arguments.chosen(input)) {
                    throw new InputException(input.key, "a line plan does not take it; give team or timeLimit too.");
                }
            }
            return null;
        }
        Input asking = arguments.has(Input.TEAM) ? Input.TEAM : Input.TIME_LIMIT;
        for (Input input : List.of(Input.ROBOTS, Input.MAX_ROBOTS, Input.REDEPLOY)) {
            if (input == Input.REDEPLOY ? arguments.flag(input) : arguments.has(input)) {
                throw new InputException(
                        asking.key,
                        "it cannot be given with " + input.key
                                + ", which is for robots that all search abreast in a line plan.");
            }
        }
        Team team = arguments.has(Input.TEAM)
                ? Team.of(arguments.whole(Input.TEAM, 1))
                : Team.within(arguments.number(Input.TIME_LIMIT));
        if (arguments.has(Input.TIME_LIMIT)) {
            team = team.withTimeLimit(arguments.number(Input.TIME_LIMIT));
        }
        // The points of a curve share one promise.
        if (choosesGround(arguments)
                && (arguments.has(Input.PROBABILITY) || arguments.operation == Operation.FLEET_CURVE)) {
            team = team.promising(PlanRequest.probability(arguments));
        }
        int crew = arguments.whole(Input.CREW, 1);
        team = team.withCrew(crew).withTurnaround(arguments.number(Input.TURNAROUND));
        if (arguments.has(Input.CONTACT)) {
            team = team.withContact(arguments.number(Input.CONTACT));
        }
        if (crew == 1) {
            arguments.ignore(Input.CONTACT, "robots go alone unless crew is given");
        }
        if (!arguments.has(Input.ENDURANCE)) {
            arguments.ignoreIfChosen("without endurance each robot makes one sortie", Input.TURNAROUND);
        } else if (arguments.has(Input.BASE)) {
            team = team.withEndurance(arguments.number(Input.ENDURANCE));
            team = arguments.positive(Input.SPEED) > FASTEST_WALK ? team.withSortieVertices(SHORT_MISSION) : team;
        } else {
            throw new InputException(Input.ENDURANCE.key, "it needs a base, where each sortie starts and ends.");
        }
        return new TeamRequest(
                team,
                arguments.has(Input.WALKED) ? new WalkedRequest(arguments) : null,
                arguments.metres(Input.MIN_GAP));
    }

    Team at(Ground ground) {
        Team team =
                ground.site().base().map(unplaced::withBase).orElse(unplaced).over(ground.terrain());
        return walked == null ? team : team.after(walked.read(ground.site()), minGap);
    }
}
