package org.sweepguard.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.export.mission.MissionSet;
import org.sweepguard.export.mission.Settings;
import org.sweepguard.export.mission.Stage;
import org.sweepguard.gis.Fix;
import org.sweepguard.gis.Landscape;
import org.sweepguard.gis.LonLat;
import org.sweepguard.job.Internal;
import org.sweepguard.track.Leg;

/**
 * From a plan's layers to its drone missions: one for each robot of a line plan, and for each sortie of a team plan. A
 * transfer is never flown: it ends one mission, and the next starts beyond it.
 */
@Internal
public final class Missions {
    private Missions() {}

    /** The plan must have {@code tracks}, and {@code obstacles} if those are to be fenced. */
    public static MissionSet of(Outputs<PlanDocument> plan, Settings settings) {
        List<Route> robots = Route.all(plan);
        Landscape.Relief relief =
                Optional.ofNullable(plan.landscape()).flatMap(Landscape::relief).orElse(null);
        // Over hills, a drone that flies alone waits only for the time that its climbs take, which its mission spends
        // on the way.
        boolean waits = relief == null || robots.stream().anyMatch(robot -> robot.crew() != robot.robot());
        List<Stage> stages = robots.stream()
                .flatMap(robot -> robot.stages().stream())
                .map(stage -> new Stage(
                        stage.robot(),
                        "robot-" + stage.id() + stage.stage().replace(' ', '-'),
                        waits ? stage.fixes() : untimed(stage.fixes())))
                .toList();
        int transfers = (int) robots.stream()
                .flatMap(robot -> robot.legs().stream())
                .filter(leg -> Route.kind(leg) == Leg.Kind.TRANSFER)
                .count();
        return new MissionSet(stages, plan.summary().isTeamPlan(), transfers, obstacles(plan), relief, settings);
    }

    private static List<Fix> untimed(List<Fix> fixes) {
        return fixes.stream().map(fix -> new Fix(fix.lon(), fix.lat(), 0)).toList();
    }

    /** Returns the text of each QGroundControl file by its name, in robot order, with the usual separation. */
    public static Map<String, String> write(PlanLayers plan, double altitude, double speed) {
        var settings = new Settings(Set.of(Settings.Format.qgc), altitude, speed, Settings.SEPARATION);
        Map<String, String> files = new LinkedHashMap<>();
        try {
            of(plan.outputs(), settings)
                    .writeTo((name, content) -> files.put(name, new String(content, StandardCharsets.US_ASCII)));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return files;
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
}
