package org.sweepguard.export.mission;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.export.mission.Mission.Waypoint;
import org.sweepguard.export.text.Ascii;
import org.sweepguard.gis.Fix;

/** A mission as a QGroundControl plan file, which has latitude first. */
final class QgcPlan {
    // MAVLink's MAV_CMD and MAV_FRAME numbers.
    private static final int WAYPOINT = 16;
    private static final int LAND = 21;
    private static final int TAKE_OFF = 22;
    private static final int CHANGE_SPEED = 178;
    private static final int POINT_GIMBAL = 205;
    private static final int PHOTOGRAPH_BY_DISTANCE = 206;
    private static final int START_VIDEO = 2500;
    private static final int STOP_VIDEO = 2501;
    private static final int NO_POSITION = 2;
    private static final int ABOVE_HOME = 3;

    private final double altitude;
    private final StringJoiner items = new StringJoiner(",\n");
    private int count;

    private QgcPlan(double altitude) {
        this.altitude = altitude;
    }

    /** How many items the file has. */
    static int size(Mission mission, Camera camera) {
        int speeds = (int) mission.steps().filter(mission::setsSpeed).count();
        return 1 + mission.waypoints().size() + speeds + (mission.lands() ? 1 : 0) + (camera.isUsed() ? 3 : 0);
    }

    static String write(Mission mission, double altitude, Settings settings, Fences.Fence fence) {
        String limit = Ascii.decimal(settings.speed(), 4);
        String polygons = fence.rings().stream().map(QgcPlan::exclusion).collect(Collectors.joining(",\n"));
        // MAVLink's MAV_AUTOPILOT, in which 0 is generic. Vehicle 2 is a quadrotor.
        int firmware = settings.autopilot() == null ? 0 : settings.autopilot() == Settings.Autopilot.px4 ? 12 : 3;
        String items = new QgcPlan(altitude).items(mission, settings.camera());
        return """
                {"fileType":"Plan","version":1,"groundStation":"SweepGuard",
                "geoFence":{"circles":[],"polygons":[%s],"version":2},
                "rallyPoints":{"points":[],"version":2},
                "mission":{"version":2,"firmwareType":%s,"vehicleType":2,"globalPlanAltitudeMode":1,
                "cruiseSpeed":%s,"hoverSpeed":%s,"plannedHomePosition":[%s,0],"items":[
                %s
                ]}}
                """.formatted(polygons, firmware, limit, limit, position(mission.home()), items);
    }

    private static String exclusion(List<Coordinate> ring) {
        return ring.stream()
                .map(corner -> "[" + position(corner.x, corner.y) + "]")
                .collect(Collectors.joining(",", "{\"inclusion\":false,\"version\":1,\"polygon\":[", "]}"));
    }

    private String items(Mission mission, Camera camera) {
        navigate(TAKE_OFF, 0, mission.home(), 0);
        for (int i = 0; i < mission.waypoints().size(); i++) {
            Waypoint waypoint = mission.waypoints().get(i);
            navigate(WAYPOINT, waypoint.hold(), waypoint.place(), waypoint.rise());
            if (i == 0 && camera.isUsed()) {
                // Pitch, roll and yaw; the last number lets the mission steer the gimbal.
                item(POINT_GIMBAL, NO_POSITION, "-90,0,0,0,0,0,2", "");
                capture(camera, true);
            }
            if (mission.setsSpeed(i)) {
                item(CHANGE_SPEED, NO_POSITION, "1," + Ascii.decimal(waypoint.speed(), 4) + ",-1,0,0,0,0", "");
            }
        }
        if (camera.isUsed()) {
            capture(camera, false);
        }
        if (mission.lands()) {
            item(LAND, ABOVE_HOME, "0,0,0,null," + position(mission.home()) + ",0", "");
        }
        return items.toString();
    }

    private void capture(Camera camera, boolean on) {
        if (camera.video()) {
            item(on ? START_VIDEO : STOP_VIDEO, NO_POSITION, "0,0,0,0,0,0,0", "");
        } else {
            // The third number takes the first photograph at once. A distance of 0 stops them.
            String trigger = on ? Ascii.decimal(camera.photoDistance().orElseThrow(), 3) + ",0,1" : "0,0,0";
            item(PHOTOGRAPH_BY_DISTANCE, NO_POSITION, trigger + ",0,0,0,0", "");
        }
    }

    private void navigate(int command, double hold, Fix fix, double rise) {
        String height = Ascii.decimal(altitude + rise, 3);
        String params = Ascii.decimal(hold, 0) + ",0,0,null," + position(fix) + "," + height;
        item(
                command,
                ABOVE_HOME,
                params,
                ",\"Altitude\":" + height + ",\"AltitudeMode\":1,\"AMSLAltAboveTerrain\":null");
    }

    private void item(int command, int frame, String params, String more) {
        count++;
        items.add("{\"type\":\"SimpleItem\",\"doJumpId\":" + count + ",\"command\":" + command + ",\"frame\":" + frame
                + ",\"autoContinue\":true,\"params\":[" + params + "]" + more + "}");
    }

    private static String position(Fix fix) {
        return position(fix.lon(), fix.lat());
    }

    private static String position(double lon, double lat) {
        return Ascii.latitude(lat) + "," + Ascii.longitude(lon);
    }
}
