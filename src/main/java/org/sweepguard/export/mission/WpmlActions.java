package org.sweepguard.export.mission;

import static org.sweepguard.export.mission.Wpml.tag;

import java.util.ArrayList;
import java.util.List;

/** What a DJI aircraft does at its waypoints: it hovers, and works the camera. Groups are numbered as they are asked for. */
final class WpmlActions {
    private static final String PAYLOAD = tag("payloadPositionIndex", 0);
    private static final String LENSES = tag("payloadLensIndex", "wide,ir");
    private static final String CAPTURE =
            PAYLOAD + tag("fileSuffix", "search") + LENSES + tag("useGlobalPayloadLensIndex", 0);
    private static final String PHOTOGRAPH = action("takePhoto", CAPTURE);

    private static final String LOOK_DOWN = action(
            "gimbalRotate",
            PAYLOAD
                    + tag("gimbalHeadingYawBase", "north")
                    + tag("gimbalRotateMode", "absoluteAngle")
                    + tag("gimbalPitchRotateEnable", 1)
                    + tag("gimbalPitchRotateAngle", -90)
                    + tag("gimbalRollRotateEnable", 0)
                    + tag("gimbalRollRotateAngle", 0)
                    + tag("gimbalYawRotateEnable", 0)
                    + tag("gimbalYawRotateAngle", 0)
                    + tag("gimbalRotateTimeEnable", 0)
                    + tag("gimbalRotateTime", 0));

    private final Mission mission;
    private final Camera camera;
    private int groups;

    WpmlActions(Mission mission, Camera camera) {
        this.mission = mission;
        this.camera = camera;
    }

    /** The groups that start at a waypoint. */
    String at(int index) {
        int last = mission.waypoints().size() - 1;
        double hold = mission.waypoints().get(index).hold();
        List<String> onArrival = new ArrayList<>();
        if (hold > 0) {
            onArrival.add(action("hover", tag("hoverTime", hold)));
        }
        if (index == 0 && camera.isUsed()) {
            onArrival.add(LOOK_DOWN);
            onArrival.add(camera.video() ? action("startRecord", CAPTURE) : PHOTOGRAPH);
        }
        if (index == last && camera.video()) {
            onArrival.add(action("stopRecord", PAYLOAD + LENSES));
        }
        String text = onArrival.isEmpty() ? "" : group(index, index, tag("actionTriggerType", "reachPoint"), onArrival);
        if (index == 0 && camera.photoDistance().isPresent()) {
            String trigger = tag("actionTriggerType", "multipleDistance")
                    + tag("actionTriggerParam", camera.photoDistance().getAsDouble());
            text += group(0, last, trigger, List.of(PHOTOGRAPH));
        }
        return text;
    }

    private String group(int from, int to, String trigger, List<String> actions) {
        var group = new StringBuilder(tag("actionGroupId", groups++)
                + tag("actionGroupStartIndex", from)
                + tag("actionGroupEndIndex", to)
                + tag("actionGroupMode", "sequence")
                + tag("actionTrigger", trigger));
        for (int i = 0; i < actions.size(); i++) {
            group.append(tag("action", tag("actionId", i) + actions.get(i)));
        }
        return tag("actionGroup", group.toString());
    }

    private static String action(String function, String parameters) {
        return tag("actionActuatorFunc", function) + tag("actionActuatorFuncParam", parameters);
    }
}
