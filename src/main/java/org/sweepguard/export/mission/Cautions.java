package org.sweepguard.export.mission;

import static org.sweepguard.export.mission.Limits.REACHED;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.sweepguard.export.text.Ascii;

/** What a pilot must know before flying a plan's missions, a warning for each kind of trouble. */
final class Cautions {
    /** ArduCopter's fence has by default a circle of so many metres round home, and a ceiling. */
    private static final int CIRCLE = 300;

    private static final int CEILING = 100;

    /** Older ArduCopter ignores a lower speed, in metres per second. */
    private static final double SLOWEST = 0.2;

    /** A new speed takes effect late, so one that lasts fewer seconds is not flown. */
    private static final int SETTLING = 3;

    private final List<Mission> missions;
    private final Settings settings;
    private final List<String> warnings;

    /** Adds to the given warnings. */
    Cautions(List<Mission> missions, Settings settings, List<String> warnings) {
        this.missions = missions;
        this.settings = settings;
        this.warnings = warnings;
    }

    void levelFlight() {
        warnings.add("Every mission is level: it keeps its altitude above the take-off point, and does not follow the"
                + " terrain. Where the ground rises it flies lower, and may hit it. Check the highest ground, trees"
                + " and masts along each way, or give --elevation to a team plan.");
    }

    void terrain(Following following, Levels levels) {
        double highest = missions.stream()
                .mapToDouble(mission -> ceiling(mission, levels))
                .max()
                .orElse(0);
        warnings.add("The missions follow the terrain, from " + MissionSet.metres(following.below)
                + " under their altitude to "
                + MissionSet.metres(following.above) + " over it, and rise to " + (long) Math.ceil(highest)
                + " m above their take-off points. Take off exactly at each start. The heights know no trees, masts or"
                + " cables, and may be tens of metres off on steep ground. A return to launch does not follow them: set its"
                + " altitude, and the drone's ceiling, above that highest point.");
    }

    /** Metres above its take-off point. */
    private double ceiling(Mission mission, Levels levels) {
        return settings.altitude() + levels.height(mission.robot()) + mission.highest();
    }

    void camera(double footprint) {
        String sees = "the camera sees " + MissionSet.metres(footprint) + " across";
        settings.camera().sweepWidth().stream()
                .filter(width -> width > footprint + 1e-6)
                .forEach(width -> warnings.add("The promise does not hold for these missions: the sweep width is "
                        + MissionSet.metres(width) + ", but from " + MissionSet.metres(settings.altitude()) + " " + sees
                        + ". Plan with a smaller sweep width, or fly higher."));
        settings.camera().photoDistance().stream()
                .filter(distance -> distance > footprint + 1e-6)
                .forEach(distance -> warnings.add("Photographs " + MissionSet.metres(distance)
                        + " apart leave ground between them unseen, since " + sees + "."));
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
        ToIntFunction<Mission> size = mission -> QgcPlan.size(mission, settings.camera());
        Limits limits = Limits.of(Settings.Format.qgc, settings);
        String holds = settings.autopilot() == Settings.Autopilot.ardupilot
                ? " items that ArduPilot holds"
                : " items that PX4 holds by default; ArduPilot holds about " + Limits.ARDUPILOT.items();
        warn(
                mission -> size.applyAsInt(mission) > limits.items(),
                "more than the " + limits.items() + holds + ", and the longest has "
                        + missions.stream().mapToInt(size).max().orElse(0)
                        + ". Cut the flights into sorties with --team, --base and --endurance.");
    }

    void dji() {
        warnings.add("The DJI missions are written from the WPML specification and have not been flown. They name a"
                + " Matrice 30T, have no fence, and stop at every waypoint, which takes longer than planned.");
        double speed = Limits.DJI.allowed(settings.speed());
        String range = "DJI takes " + Ascii.decimal(Limits.DJI.slowest(), 0) + " to "
                + Ascii.decimal(Limits.DJI.fastest(), 0) + " m/s";
        if (speed != settings.speed()) {
            warnings.add(range + ", so its missions fly at " + Ascii.decimal(speed, 0) + " m/s and not at the plan's "
                    + Ascii.decimal(settings.speed(), 2)
                    + (speed < settings.speed() ? ". They take longer, and may outlast the battery." : ".")
                    + " Plan with a --speed in that range.");
        }
        double lead = missions.stream().mapToDouble(Mission::lead).max().orElse(0);
        warn(
                mission -> mission.lead() > REACHED,
                "steps that are too slow, since " + range + ". The drone flies them faster and then waits, up to "
                        + (long) Math.ceil(lead) + " m ahead of the line.");
        warn(
                mission -> mission.waypoints().size() > Limits.DJI.items(),
                "more than the " + Limits.DJI.items() + " waypoints that DJI takes.");
    }

    void arduPilotFence(Levels levels) {
        long beyond = missions.stream()
                .filter(mission -> ceiling(mission, levels) >= CEILING
                        || mission.waypoints().stream()
                                .anyMatch(waypoint -> mission.home().metresTo(waypoint.place()) > CIRCLE - REACHED))
                .count();
        warnings.add("ArduPilot ignores the fence until FENCE_ENABLE is 1. Set FENCE_TYPE to 4 with it, or its default"
                + " circle of " + CIRCLE + " m and ceiling of " + CEILING + " m apply too"
                + (beyond == 0 ? "." : ", and turn back " + share(beyond) + "."));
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

    void transfers(int transfers) {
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

    void altitudes(Levels levels, boolean following) {
        double lowest = settings.altitude();
        double separation = settings.separation();
        String least = "The least separation is " + MissionSet.leastSeparation(levels);
        boolean crowded = levels.least() < separation;
        if (levels.top() > 0) {
            boolean onePlace = missions.stream()
                    .allMatch(
                            mission -> mission.home().samePlace(missions.get(0).home()));
            String proviso = onePlace
                    ? ", except over the base: let one drone at a time climb or land there, with no other near."
                    : (following ? ", but" : ", if all take off from equally high ground, and")
                            + " not while they climb or land.";
            warnings.add("Drones whose ways meet fly at different altitudes, from " + MissionSet.metres(lowest) + " to "
                    + MissionSet.metres(lowest + levels.top()) + ": check that the sweep width and the airspace allow"
                    + " the highest." + (crowded ? "" : " " + least + proviso));
        }
        if (crowded) {
            warnings.add("Drones may collide: their ways need more than " + Levels.MOST + " altitudes, so some share"
                    + " one. " + least + ". Plan for fewer with --team.");
        } else if (separation == 0 && levels.least() < Settings.SEPARATION) {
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
