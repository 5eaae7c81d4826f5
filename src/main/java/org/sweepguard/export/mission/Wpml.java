package org.sweepguard.export.mission;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.sweepguard.export.mission.Mission.Waypoint;
import org.sweepguard.export.text.Ascii;

/**
 * A mission as DJI's WPML 1.0.2 in a KMZ: a template, which the pilot's app edits, and the waylines, which the aircraft
 * flies. It is written from the specification in DJI's Cloud API documents, and has not been flown.
 */
final class Wpml {
    /** Every other mode curves, and so leaves the track. */
    private static final String STRAIGHT = "toPointAndStopWithDiscontinuityCurvature";

    private static final String NOSE_AHEAD =
            tag("waypointHeadingMode", "followWayline") + tag("waypointHeadingPathMode", "followBadArc");

    private final Mission mission;
    private final double altitude;
    private final double topSpeed;
    private final Camera camera;

    private Wpml(Mission mission, double altitude, Settings settings) {
        this.mission = mission;
        this.altitude = altitude;
        topSpeed = Limits.DJI.allowed(settings.speed());
        camera = settings.camera();
    }

    static byte[] kmz(Mission mission, double altitude, Settings settings) throws IOException {
        Wpml wpml = new Wpml(mission, altitude, settings);
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            add(zip, "wpmz/template.kml", wpml.template());
            add(zip, "wpmz/waylines.wpml", wpml.waylines());
        }
        return bytes.toByteArray();
    }

    private static void add(ZipOutputStream zip, String name, String text) throws IOException {
        var entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0)); // The same plan gives the same bytes.
        zip.putNextEntry(entry);
        zip.write(text.getBytes(StandardCharsets.US_ASCII));
    }

    private String template() {
        String settings = tag("templateType", "waypoint")
                + tag("templateId", 0)
                + tag(
                        "waylineCoordinateSysParam",
                        tag("coordinateMode", "WGS84") + tag("heightMode", "relativeToStartPoint"))
                + tag("autoFlightSpeed", topSpeed)
                + tag("globalHeight", altitude)
                + tag("gimbalPitchMode", "manual")
                + tag("globalWaypointHeadingParam", NOSE_AHEAD)
                + tag("globalWaypointTurnMode", STRAIGHT)
                + tag("globalUseStraightLine", 1);
        return document(
                settings,
                waypoint -> height(waypoint)
                        + tag("useGlobalSpeed", waypoint.speed() == topSpeed ? 1 : 0)
                        + tag("waypointSpeed", waypoint.speed())
                        + tag("useGlobalHeadingParam", 1)
                        + tag("useGlobalTurnParam", 1));
    }

    /** Above the take-off point. The specification wants both names wherever the global height is not used. */
    private String height(Waypoint waypoint) {
        double height = altitude + waypoint.rise();
        return waypoint.rise() == 0
                ? tag("useGlobalHeight", 1)
                : tag("useGlobalHeight", 0) + tag("ellipsoidHeight", height) + tag("height", height);
    }

    private String waylines() {
        String settings = tag("templateId", 0)
                + tag("executeHeightMode", "relativeToStartPoint")
                + tag("waylineId", 0)
                + tag("autoFlightSpeed", topSpeed);
        return document(
                settings,
                waypoint -> tag("executeHeight", altitude + waypoint.rise())
                        + tag("waypointSpeed", waypoint.speed())
                        + tag("waypointHeadingParam", NOSE_AHEAD)
                        + tag(
                                "waypointTurnParam",
                                tag("waypointTurnMode", STRAIGHT) + tag("waypointTurnDampingDist", 0)));
    }

    private String document(String settings, Function<Waypoint, String> details) {
        StringBuilder out = new StringBuilder("""
                <?xml version="1.0" encoding="UTF-8"?>
                <!-- Written by SweepGuard from the WPML specification; not flown. -->
                <kml xmlns="http://www.opengis.net/kml/2.2" xmlns:wpml="http://www.dji.com/wpmz/1.0.2">
                <Document>
                """);
        out.append(configuration()).append("\n<Folder>").append(settings).append('\n');
        var actions = new WpmlActions(mission, camera);
        for (int i = 0; i < mission.waypoints().size(); i++) {
            Waypoint waypoint = mission.waypoints().get(i);
            out.append("<Placemark><Point><coordinates>"
                    + Ascii.longitude(waypoint.place().lon()) + ","
                    + Ascii.latitude(waypoint.place().lat()) + "</coordinates></Point>" + tag("index", i)
                    + details.apply(waypoint) + actions.at(i)
                    + "</Placemark>\n");
        }
        return out.append("</Folder>\n</Document>\n</kml>\n").toString();
    }

    /** Without a link it keeps to the planned way, since the straight way home could cross obstacles. */
    private String configuration() {
        return tag(
                "missionConfig",
                tag("flyToWaylineMode", "safely")
                        + tag("finishAction", mission.lands() ? "autoLand" : "noAction")
                        + tag("exitOnRCLost", "goContinue")
                        + tag("executeRCLostAction", mission.lands() ? "landing" : "hover")
                        + tag("takeOffSecurityHeight", Math.max(2, Math.min(1500, altitude)))
                        + tag("globalTransitionalSpeed", topSpeed)
                        + tag("globalRTHHeight", Math.min(1500, altitude + mission.highest()))
                        // A Matrice 30T with its own camera.
                        + tag("droneInfo", tag("droneEnumValue", 67) + tag("droneSubEnumValue", 1))
                        + tag(
                                "payloadInfo",
                                tag("payloadEnumValue", 53)
                                        + tag("payloadSubEnumValue", 0)
                                        + tag("payloadPositionIndex", 0)));
    }

    static String tag(String name, double value) {
        return tag(name, Ascii.decimal(value, 4));
    }

    static String tag(String name, String content) {
        return "<wpml:" + name + ">" + content + "</wpml:" + name + ">";
    }
}
