package org.sweepguard.folder;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.sweepguard.export.Missions;
import org.sweepguard.export.Outputs;
import org.sweepguard.export.PlanDocument;
import org.sweepguard.export.mission.Camera;
import org.sweepguard.export.mission.MissionSet;
import org.sweepguard.export.mission.Settings;
import org.sweepguard.export.mission.Settings.Autopilot;
import org.sweepguard.export.mission.Settings.Format;
import org.sweepguard.gis.Landscape;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;
import org.sweepguard.wps.Measure;

/** The options that ask for drone missions, checked before any planning. */
@Internal
public final class MissionOptions {
    /** One option, by its WPS name, with what its value is and its help. */
    public record Option(String key, String label, String help) {}

    /** The command line and the page's download both offer these. */
    public static final List<Option> ALL = List.of(
            new Option(
                    "altitude",
                    "NUMBER",
                    "Metres above the take-off point or, with --elevation, above the ground; for --format qgc or dji."),
            new Option(
                    "separation",
                    "NUMBER",
                    "Drones whose ways come within so many metres fly that much above each other; with 0, all at one"
                            + " altitude. Default: " + Settings.SEPARATION + "."),
            new Option("autopilot", "NAME", "px4 or ardupilot: what flies the missions of --format qgc."),
            new Option(
                    "camera",
                    "TEXT",
                    "Missions point the camera down. video records; a distance, such as 20m, takes photographs."),
            new Option(
                    "fieldOfView",
                    "NUMBER",
                    "Degrees that the camera sees across the track. With --altitude it bounds the sweep width."));

    private final Request request;
    private final Set<Format> formats = EnumSet.noneOf(Format.class);
    private final double altitude;
    private final double separation;
    private final @Nullable Autopilot autopilot;
    private final boolean video;
    private final OptionalDouble photoDistance;
    private final OptionalDouble fieldOfView;

    /** Takes the formats that are missions out of {@code names}. */
    MissionOptions(Request request, Set<String> names) {
        this.request = request;
        for (Format format : Format.values()) {
            if (names.remove(format.name())) {
                formats.add(format);
            }
        }
        for (Option option : ALL) {
            if (!wanted() && request.value(option.key) != null) {
                throw new InputException(option.key, "it only applies with --format qgc or dji.");
            }
        }
        if (wanted() && request.value("altitude") == null) {
            throw new InputException(
                    "altitude",
                    "it is needed for --format " + formats.iterator().next()
                            + ": give the metres above the take-off point.");
        }
        altitude = number("altitude", Measure.LENGTH, "a positive number of metres", metres -> metres > 0)
                .orElse(0);
        separation = number("separation", Measure.LENGTH, "0 or more metres", metres -> metres >= 0)
                .orElse(Settings.SEPARATION);
        autopilot = autopilot();
        video = "video".equalsIgnoreCase(String.valueOf(request.value("camera")).strip());
        photoDistance = video
                ? OptionalDouble.empty()
                : number(
                        "camera",
                        Measure.LENGTH,
                        "video, or a distance between photographs of 1 m or more",
                        metres -> metres >= 1);
        fieldOfView =
                number("fieldOfView", Measure.ANGLE, "between 0 and 180 degrees", angle -> angle > 0 && angle < 180);
    }

    private OptionalDouble number(String input, Measure measure, String expected, DoublePredicate allowed) {
        String text = request.value(input);
        if (text == null) {
            return OptionalDouble.empty();
        }
        double value = measure.parse(input, text.strip(), expected);
        if (!allowed.test(value)) {
            throw new InputException(input, "must be " + expected + ", not " + text + ".");
        }
        return OptionalDouble.of(value);
    }

    private @Nullable Autopilot autopilot() {
        String name = request.value("autopilot");
        if (name == null) {
            return null;
        }
        if (!formats.contains(Format.qgc)) {
            throw new InputException("autopilot", "it only applies with --format qgc.");
        }
        return Arrays.stream(Autopilot.values())
                .filter(known -> known.name().equalsIgnoreCase(name.strip()))
                .findAny()
                .orElseThrow(() -> new InputException("autopilot", "must be px4 or ardupilot, not " + name + "."));
    }

    boolean wanted() {
        return !formats.isEmpty();
    }

    MissionSet missions(Outputs<PlanDocument> plan, Consumer<String> warnings) {
        Map<String, SimpleFeatureCollection> ground = new HashMap<>();
        if (formats.contains(Format.qgc)) {
            ground.putAll(Backdrop.of(
                    request,
                    plan.layers(),
                    cause -> warnings.accept("The missions have no fence: the obstacles cannot be put on WGS 84.")));
        }
        String typed = Objects.requireNonNullElse(request.value("speed"), Request.standard("speed"));
        double speed = Measure.SPEED.parse("speed", typed.strip(), "a number");
        var camera = new Camera(video, photoDistance, fieldOfView, sweepWidth());
        MissionSet missions =
                Missions.of(plan.with(ground), new Settings(formats, altitude, speed, separation, autopilot, camera));
        missions.warnings().forEach(warnings);
        if (Optional.ofNullable(plan.landscape()).flatMap(Landscape::relief).isPresent()) {
            warnOfTime(missions.longestSeconds(), warnings);
        }
        return missions;
    }

    private void warnOfTime(double longest, Consumer<String> warnings) {
        if (!"air".equalsIgnoreCase(String.valueOf(request.value("travel")).strip())) {
            warnings.accept("The plan is timed for walkers, whom slopes slow; for drones give --travel air.");
        }
        // A mission rounds its holds and its way a little.
        if (longest
                > 1.01
                        * number("endurance", Measure.DURATION, "positive", seconds -> seconds > 0)
                                .orElse(longest)) {
            warnings.accept("With its climbs and descents the longest mission takes " + (long) Math.ceil(longest)
                    + " s, which is more than the endurance; plan with a shorter one.");
        }
    }

    /** The process has checked these by now. A table names no width. */
    private OptionalDouble sweepWidth() {
        OptionalDouble decay = number("decay", Measure.PLAIN, "positive", value -> value > 0);
        return decay.isPresent()
                ? OptionalDouble.of(2 / decay.getAsDouble())
                : number("sweepWidth", Measure.LENGTH, "positive", metres -> metres > 0);
    }
}
