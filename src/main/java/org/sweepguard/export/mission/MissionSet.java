package org.sweepguard.export.mission;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.sweepguard.export.mission.Settings.Format;
import org.sweepguard.export.text.Ascii;
import org.sweepguard.gis.Fix;
import org.sweepguard.gis.Landscape.Relief;
import org.sweepguard.job.Internal;

/** A plan's drone missions, one for each stage and format. Nothing in the formats keeps separate vehicles abreast. */
@Internal
public final class MissionSet {
    /** Takes one file at a time, so that a large fleet's need not all be in memory. */
    public interface Sink {
        void accept(String name, byte[] content) throws IOException;
    }

    private final Settings settings;

    /** Each is empty unless its format was asked for. They differ, as the limits do. */
    private final List<Mission> qgc;

    private final List<Mission> dji;
    private final List<Fences.Fence> fences;
    private final Levels levels;
    private final @Nullable Following following;
    private final List<String> warnings = new ArrayList<>();

    /**
     * @param team whether each drone keeps its own pace, as opposed to a line's clock
     * @param transfers how many lie between the stages
     * @param obstacles in degrees, to be fenced
     * @param relief the ground to follow; without it the missions are level
     */
    public MissionSet(
            List<Stage> stages,
            boolean team,
            int transfers,
            List<Geometry> obstacles,
            @Nullable Relief relief,
            Settings settings) {
        this.settings = settings;
        List<Mission> levelQgc = missions(stages, team, Format.qgc);
        List<Mission> levelDji = missions(stages, team, Format.dji);
        List<Mission> level =
                Stream.concat(levelQgc.stream(), levelDji.stream()).toList();
        Fix origin = stages.isEmpty() ? new Fix(0, 0, 0) : stages.get(0).fixes().get(0);
        var plane = new TangentPlane(origin.lon(), origin.lat());
        Map<Integer, List<LineString>> ways = new TreeMap<>();
        level.forEach(mission -> ways.computeIfAbsent(mission.robot(), robot -> new ArrayList<>())
                .add(plane.way(mission)));
        levels = new Levels(ways, settings.separation());
        following = relief == null ? null : new Following(relief, settings.altitude(), levels.top() > 0);
        if (following != null && levels.top() > 0) {
            levels.spread(following.stackStep(level, settings.separation()));
        }
        qgc = overGround(levelQgc, Format.qgc);
        dji = overGround(levelDji, Format.dji);
        fences = levelQgc.stream()
                .map(plane::way)
                .map(new Fences(obstacles, plane)::round)
                .toList();
        warn(!team && ways.size() > 1, transfers);
    }

    private List<Mission> missions(List<Stage> stages, boolean team, Format format) {
        if (!settings.formats().contains(format)) {
            return List.of();
        }
        Limits limits = Limits.of(format, settings);
        return stages.stream()
                .map(stage -> team
                        ? Mission.steady(stage, settings.speed(), limits)
                        : Mission.timed(stage, settings.speed(), limits))
                .toList();
    }

    private List<Mission> overGround(List<Mission> level, Format format) {
        Following ground = following;
        return ground == null
                ? level
                : level.stream()
                        .map(mission -> ground.follow(mission, Limits.of(format, settings)))
                        .toList();
    }

    private Stream<Mission> all() {
        return Stream.concat(qgc.stream(), dji.stream());
    }

    private void warn(boolean abreast, int transfers) {
        var cautions = new Cautions(qgc.isEmpty() ? dji : qgc, settings, warnings);
        if (following == null) {
            cautions.levelFlight();
        } else {
            cautions.terrain(following, levels);
        }
        settings.camera().footprint(settings.altitude()).ifPresent(cautions::camera);
        if (abreast) {
            cautions.timing();
        } else if (!qgc.isEmpty()) {
            cautions.shortSteps();
        }
        cautions.transfers(transfers);
        cautions.altitudes(levels, following != null);
        if (!qgc.isEmpty()) {
            cautions.items();
            cautions.fences(fences);
        }
        if (settings.autopilot() != Settings.Autopilot.px4
                && fences.stream().anyMatch(fence -> !fence.rings().isEmpty())) {
            cautions.arduPilotFence(levels);
        }
        if (!dji.isEmpty()) {
            new Cautions(dji, settings, warnings).dji();
        }
    }

    /** In robot order, for each format in turn. */
    public void writeTo(Sink sink) throws IOException {
        for (int i = 0; i < qgc.size(); i++) {
            Mission mission = qgc.get(i);
            String plan = QgcPlan.write(mission, altitudeOf(mission), settings, fences.get(i));
            sink.accept(mission.name() + ".plan", plan.getBytes(StandardCharsets.US_ASCII));
        }
        for (Mission mission : dji) {
            sink.accept(mission.name() + ".kmz", Wpml.kmz(mission, altitudeOf(mission), settings));
        }
    }

    /** Those of the longest mission, without its take-off and landing. */
    public double longestSeconds() {
        return all().mapToDouble(Mission::seconds).max().orElse(0);
    }

    /** What a pilot must know. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Sentences on the missions' number, size, altitudes and separation, and on what the settings imply. */
    public List<String> describe() {
        int waypoints =
                all().mapToInt(mission -> mission.waypoints().size()).max().orElse(0);
        boolean several = all().mapToInt(Mission::robot).distinct().count() > 1;
        List<String> told = new ArrayList<>();
        told.add("Missions: " + Math.max(qgc.size(), dji.size()) + ", of up to " + waypoints + " waypoints, at "
                + metres(settings.altitude())
                + (levels.top() > 0 ? " to " + metres(settings.altitude() + levels.top()) : "")
                + (following == null ? "" : " above the ground")
                + (several ? "; the least separation is " + leastSeparation(levels) + "." : "."));
        settings.camera()
                .footprint(settings.altitude())
                .ifPresent(width -> told.add("From " + metres(settings.altitude()) + " the camera sees " + metres(width)
                        + " across, which is the most that its sweep width can be."));
        if (!qgc.isEmpty() && settings.autopilot() == null) {
            told.add("QGroundControl will warn of the firmware at each upload, unless you name the --autopilot.");
        }
        return told;
    }

    static String leastSeparation(Levels levels) {
        return metres(levels.least()) + (levels.least() < Levels.FAR ? "" : " or more");
    }

    /** Rounded down, so that a separation is never overstated. */
    static String metres(double value) {
        return Ascii.decimal(Math.floor(10 * value + 1e-6) / 10, 1) + " m";
    }

    private double altitudeOf(Mission mission) {
        return settings.altitude() + levels.height(mission.robot());
    }
}
