package org.sweepguard.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.sweepguard.track.Leg;

/** What a pilot must know before flying a plan's missions, a warning for each kind of trouble. */
final class Cautions {
    private static final int PX4_ITEMS = 500;
    private static final int ARDUPILOT_ITEMS = 718;

    /** PX4 and ArduPilot count a waypoint as reached within so many metres. */
    private static final int REACHED = 2;

    /** Older ArduCopter ignores a lower speed, in metres per second. */
    private static final double SLOWEST = 0.2;

    /** A new speed takes effect late, so one that lasts fewer seconds is not flown. */
    private static final int SETTLING = 3;

    private final List<Mission> missions;
    private final List<String> warnings = new ArrayList<>();

    Cautions(List<Mission> missions) {
        this.missions = missions;
    }

    List<String> warnings() {
        return warnings;
    }

    void timing() {
        int steps = missions.stream()
                .mapToInt(mission -> (int)
                        mission.steps().filter(step -> offClock(mission, step)).count())
                .sum();
        if (steps > 0) {
            warnings.add("An autopilot cannot keep this line's timing: " + steps + " of its steps are under " + REACHED
                    + " m, under " + SLOWEST + " m/s, or at a speed that lasts under " + SETTLING
                    + " s. The promise needs the drones abreast. Plan with --team, whose missions have one speed and"
                    + " need no timing.");
        }
    }

    private static boolean offClock(Mission mission, int step) {
        double metres = mission.metres(step);
        double speed = mission.waypoints().get(step).speed();
        return metres < REACHED
                || speed < SLOWEST
                || (mission.setsSpeed(step) && mission.setsSpeed(step + 1) && metres < SETTLING * speed);
    }

    void shortSteps() {
        warn(
                mission -> mission.steps().anyMatch(step -> mission.metres(step) < REACHED),
                "steps under " + REACHED + " m, which an autopilot skips, cutting the corner. See that"
                        + " --clearance allows for it.");
    }

    void items() {
        int most = missions.stream().mapToInt(QgcPlan::size).max().orElse(0);
        warn(
                mission -> QgcPlan.size(mission) > PX4_ITEMS,
                "more than the " + PX4_ITEMS + " items that PX4 holds by default; ArduPilot holds about "
                        + ARDUPILOT_ITEMS + ", and the longest has " + most
                        + ". Cut the flights into sorties with --team, --base and --endurance.");
    }

    void dji() {
        warnings.add("The DJI missions are written from the WPML specification and have not been flown. They name a"
                + " Matrice 30T, have no fence, and stop at every waypoint, which takes longer than planned.");
        warn(
                mission -> mission.waypoints().size() > Wpml.MOST_WAYPOINTS,
                "more than the " + Wpml.MOST_WAYPOINTS + " waypoints that WPML can number.");
    }

    void fences(List<Fences.Fence> fences) {
        long partial = fences.stream().filter(fence -> !fence.whole()).count();
        if (partial > 0) {
            warnings.add("In " + share(partial) + " the fence leaves out obstacles nearby: it holds "
                    + Fences.MOST_POINTS + " points, and only polygons that the way stays outside."
                    + " A return to launch may cross them.");
        }
        if (fences.stream().anyMatch(Fences.Fence::inset)) {
            warnings.add("Where a way passes within " + Fences.MARGIN + " m of an obstacle, its fence lies up to "
                    + Fences.MARGIN + " m inside the wall, or the mission would breach it. With --clearance "
                    + Fences.MARGIN + " or more, fences follow the walls.");
        }
    }

    void transfers(List<Route> robots) {
        long transfers = robots.stream()
                .flatMap(robot -> robot.legs().stream())
                .filter(leg -> Route.kind(leg) == Leg.Kind.TRANSFER)
                .count();
        if (transfers > 0) {
            warnings.add("No mission flies a transfer, and the plan has " + transfers + ". A mission stops short"
                    + " there, away from any base, and the next takes off beyond it: fly or carry the drone across,"
                    + " and to and from a base outside the area. In "
                    + share(missions.stream()
                            .filter(mission -> !mission.lands())
                            .count())
                    + " it is left hovering at the end.");
        }
    }

    void altitudes(double lowest, double separation, Levels levels) {
        String least = "The least separation is " + Missions.leastSeparation(levels);
        boolean crowded = levels.least() < separation;
        if (levels.top() > 0) {
            boolean onePlace = missions.stream()
                    .allMatch(
                            mission -> mission.home().samePlace(missions.get(0).home()));
            String proviso = onePlace
                    ? ", except over the base: let one drone at a time climb or land there, with no other near."
                    : ", if all take off from equally high ground, and not while they climb or land.";
            warnings.add("Drones whose ways meet fly at different altitudes, from " + Missions.metres(lowest) + " to "
                    + Missions.metres(lowest + levels.top()) + ": check that the sweep width and the airspace allow"
                    + " the highest." + (crowded ? "" : " " + least + proviso));
        }
        if (crowded) {
            warnings.add("Drones may collide: their ways need more than " + Levels.MOST + " altitudes, so some share"
                    + " one. " + least + ". Plan for fewer with --team.");
        } else if (separation == 0 && levels.least() < Missions.SEPARATION) {
            warnings.add("Drones may collide, since all fly at one altitude. " + least + ".");
        }
    }

    private void warn(Predicate<Mission> troubled, String trouble) {
        List<Mission> some = missions.stream().filter(troubled).toList();
        if (!some.isEmpty()) {
            warnings.add("In " + share(some.size()) + ", such as " + some.get(0).name() + ", there are " + trouble);
        }
    }

    private String share(long count) {
        return count + " of " + missions.size() + (missions.size() == 1 ? " mission" : " missions");
    }
}
