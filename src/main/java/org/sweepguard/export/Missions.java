package org.sweepguard.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.sweepguard.export.Route.Fix;
import org.sweepguard.gis.LonLat;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;

/**
 * A plan's drone missions: one for each robot of a line plan, and for each sortie of a team plan. A transfer is never
 * flown: it ends one mission, and the next starts beyond it. Nothing in the formats keeps separate vehicles abreast.
 */
@Internal
public final class Missions {
    /** Metres between drones, unless the user asks otherwise. */
    public static final int SEPARATION = 5;

    /** The constants are spelt as users type them. */
    public enum Format {
        qgc,
        dji
    }

    /** Takes one file at a time, so that a large fleet's need not all be in memory. */
    public interface Sink {
        void accept(String name, byte[] content) throws IOException;
    }

    private final Set<Format> formats;
    private final double altitude;
    private final double speed;
    private final List<Mission> missions;
    private final List<Fences.Fence> fences;
    private final Levels levels;
    private final Cautions cautions;

    /**
     * @param plan with {@code tracks}, and with {@code obstacles} if those are to be fenced
     * @param altitude metres above the take-off point, for the lowest drones
     * @param speed the plan's speed in metres per second, which no mission exceeds
     * @param separation metres between the ways of two drones; with 0, all fly at one altitude
     * @throws InputException if a number is out of range
     */
    public Missions(Outputs<PlanDocument> plan, Set<Format> formats, double altitude, double speed, double separation) {
        requirePositive("altitude", altitude, "metres above the take-off point");
        requirePositive("speed", speed, "metres per second");
        if (separation != 0) {
            requirePositive("separation", separation, "metres");
        }
        this.formats = Set.copyOf(formats);
        this.altitude = altitude;
        this.speed = speed;
        boolean team = plan.summary().isTeamPlan();
        List<Route> robots = Route.all(plan);
        missions = robots.stream()
                .flatMap(robot -> robot.stages().stream())
                .map(stage -> team ? Mission.steady(stage, speed) : Mission.timed(stage, speed))
                .toList();
        Fix origin = missions.isEmpty() ? new Fix(0, 0, 0) : missions.get(0).home();
        var plane = new TangentPlane(origin.lon(), origin.lat());
        var fencing = new Fences(formats.contains(Format.qgc) ? obstacles(plan) : List.of(), plane);
        Map<Integer, List<LineString>> ways = new TreeMap<>();
        fences = new ArrayList<>();
        for (Mission mission : missions) {
            LineString way = plane.way(mission);
            ways.computeIfAbsent(mission.robot(), robot -> new ArrayList<>()).add(way);
            fences.add(fencing.round(way));
        }
        levels = new Levels(ways, separation);

        cautions = new Cautions(missions);
        if (team || robots.size() == 1) {
            cautions.shortSteps();
        } else {
            cautions.timing();
        }
        cautions.transfers(robots);
        cautions.altitudes(altitude, separation, levels);
        if (formats.contains(Format.qgc)) {
            cautions.items();
            cautions.fences(fences);
        }
        if (formats.contains(Format.dji)) {
            cautions.dji();
        }
    }

    /** Returns the text of each QGroundControl file by its name, in robot order, with the usual separation. */
    public static Map<String, String> write(PlanLayers plan, double altitude, double speed) {
        var all = new Missions(plan.outputs(), Set.of(Format.qgc), altitude, speed, SEPARATION);
        Map<String, String> files = new LinkedHashMap<>();
        for (int i = 0; i < all.missions.size(); i++) {
            files.put(all.missions.get(i).name() + ".plan", all.qgc(i));
        }
        return files;
    }

    public void writeTo(Sink sink) throws IOException {
        for (int i = 0; i < missions.size(); i++) {
            Mission mission = missions.get(i);
            if (formats.contains(Format.qgc)) {
                sink.accept(mission.name() + ".plan", qgc(i).getBytes(StandardCharsets.US_ASCII));
            }
            if (formats.contains(Format.dji)) {
                sink.accept(mission.name() + ".kmz", Wpml.kmz(mission, altitudeOf(mission), speed));
            }
        }
    }

    public List<String> warnings() {
        return List.copyOf(cautions.warnings());
    }

    /** One sentence on the number of missions, their size and altitudes, and the least separation. */
    public String describe() {
        int waypoints = missions.stream()
                .mapToInt(mission -> mission.waypoints().size())
                .max()
                .orElse(0);
        boolean several = missions.stream().mapToInt(Mission::robot).distinct().count() > 1;
        return "Missions: " + missions.size() + ", of up to " + waypoints + " waypoints, at " + metres(altitude)
                + (levels.top() > 0 ? " to " + metres(altitude + levels.top()) : "")
                + (several ? "; the least separation is " + leastSeparation(levels) + "." : ".");
    }

    static String leastSeparation(Levels levels) {
        return metres(levels.least()) + (levels.least() < Levels.FAR ? "" : " or more");
    }

    /** Rounded down, so that a separation is never overstated. */
    static String metres(double value) {
        return Ascii.decimal(Math.floor(10 * value + 1e-6) / 10, 1) + " m";
    }

    private String qgc(int index) {
        return QgcPlan.write(missions.get(index), altitudeOf(missions.get(index)), speed, fences.get(index));
    }

    private double altitudeOf(Mission mission) {
        return altitude + levels.height(mission.robot());
    }

    private static List<Geometry> obstacles(Outputs<PlanDocument> plan) {
        SimpleFeatureCollection layer = plan.layers().get("obstacles");
        List<Geometry> obstacles = new ArrayList<>();
        if (layer != null) {
            LonLat.forEach(layer, Double.NaN, feature -> {
                if (feature.getDefaultGeometry() instanceof Geometry shape) {
                    obstacles.add(shape);
                }
            });
        }
        return obstacles;
    }

    private static void requirePositive(String input, double value, String unit) {
        if (!Double.isFinite(value) || value <= 0) {
            throw new InputException(input, "must be a positive number of " + unit + ", not " + value);
        }
    }
}
