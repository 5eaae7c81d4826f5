package org.sweepguard.folder;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.sweepguard.export.Missions;
import org.sweepguard.export.Outputs;
import org.sweepguard.export.PlanDocument;
import org.sweepguard.job.InputException;
import org.sweepguard.wps.Measure;

/** The options that ask for drone missions, checked before any planning. */
final class MissionOptions {
    private final Request request;
    private final Set<Missions.Format> formats = EnumSet.noneOf(Missions.Format.class);
    private final double altitude;
    private final double separation;

    /** Takes the formats that are missions out of {@code names}. */
    MissionOptions(Request request, Set<String> names) {
        this.request = request;
        for (Missions.Format format : Missions.Format.values()) {
            if (names.remove(format.name())) {
                formats.add(format);
            }
        }
        if (wanted() && request.value("altitude") == null) {
            throw new InputException(
                    "altitude",
                    "it is needed for --format " + formats.iterator().next()
                            + ": give the metres above the take-off point.");
        }
        altitude = metres("altitude", "a positive number of metres", Double.MIN_VALUE, 0);
        separation = metres("separation", "0 or more metres", 0, Missions.SEPARATION);
    }

    private double metres(String input, String expected, double least, double otherwise) {
        String text = request.value(input);
        if (text == null) {
            return otherwise;
        }
        if (!wanted()) {
            throw new InputException(input, "it only applies with --format qgc or dji.");
        }
        double metres = Measure.LENGTH.parse(input, text.strip(), expected);
        if (metres < least) {
            throw new InputException(input, "must be " + expected + ", not " + text + ".");
        }
        return metres;
    }

    boolean wanted() {
        return !formats.isEmpty();
    }

    Missions missions(Outputs<PlanDocument> plan, Consumer<String> warnings) {
        Map<String, SimpleFeatureCollection> layers = new HashMap<>();
        if (formats.contains(Missions.Format.qgc)) {
            layers.putAll(Backdrop.of(
                    request.layers("area"),
                    request.layers("obstacles"),
                    cause -> warnings.accept("The missions have no fence: the obstacles cannot be put on WGS 84.")));
        }
        String typed = Objects.requireNonNullElse(request.value("speed"), Request.standard("speed"));
        double speed = Measure.SPEED.parse("speed", typed.strip(), "a number");
        var missions = new Missions(plan.with(layers), formats, altitude, speed, separation);
        missions.warnings().forEach(warnings);
        return missions;
    }
}
