package org.sweepguard.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sweepguard.job.Internal;

/** What is handed to each searcher: a GPX file of their own, and a KML file with a folder for each. */
@Internal
public final class RobotFiles {
    private RobotFiles() {}

    /** Returns the text of each file by its path. A fleet that {@link #warning} tells of has none. */
    public static Map<String, String> write(Outputs<PlanDocument> plan, Set<TextFormat> formats) {
        Map<String, String> files = new LinkedHashMap<>();
        if (apply(formats) && warning(plan.summary(), formats).isEmpty()) {
            List<Route> routes = Route.all(plan);
            if (formats.contains(TextFormat.gpx)) {
                routes.forEach(route -> files.put("gpx/robot-" + route.id() + ".gpx", Gpx.write(plan, route)));
            }
            if (formats.contains(TextFormat.kml)) {
                files.put("robots.kml", Kml.byRobot(plan, routes));
            }
        }
        return files;
    }

    public static Optional<String> warning(PlanDocument summary, Set<TextFormat> formats) {
        return apply(formats) && summary.robots() > Mark.MOST_ROBOTS
                ? Optional.of("With more than " + Mark.MOST_ROBOTS
                        + " robots, none gets a GPX file or a KML folder of its own; the plan's file holds them all.")
                : Optional.empty();
    }

    private static boolean apply(Set<TextFormat> formats) {
        return formats.contains(TextFormat.gpx) || formats.contains(TextFormat.kml);
    }
}
