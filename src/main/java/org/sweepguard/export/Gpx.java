package org.sweepguard.export;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.export.text.Ascii;
import org.sweepguard.gis.Fix;

/** GPX 1.1: a named, timed track of one segment for each stage of each robot, in parts that old handhelds keep whole. */
final class Gpx {
    private static final int MAX_POINTS = 500;

    /** Stands in for an unknown start: from midnight, the time of day reads as time elapsed. */
    private static final Instant NOMINAL_START = Instant.parse("2000-01-01T00:00:00Z");

    private Gpx() {}

    static String write(Outputs<PlanDocument> plan) {
        return write(plan, "SweepGuard plan", "", Route.allStages(plan));
    }

    /** One robot's file, which also has its marks as waypoints. */
    static String write(Outputs<PlanDocument> plan, Route robot) {
        StringBuilder waypoints = new StringBuilder();
        for (Mark mark : Mark.of(robot)) {
            String symbol = switch (mark.kind()) {
                case START -> "Flag, Green";
                case WAIT -> "Flag, Blue";
                case END -> "Flag, Red";
            };
            // Handhelds show the comment, and desktop programs the description.
            String text = mark.describe(plan.summary().startTime());
            waypoints.append("<wpt" + position(mark.lon(), mark.lat()) + "><name>" + mark.name(robot) + "</name><cmt>"
                    + text + "</cmt><desc>" + text + "</desc><sym>" + symbol + "</sym></wpt>\n");
        }
        return write(plan, robot.name(), waypoints.toString(), robot.stages());
    }

    private static String write(Outputs<PlanDocument> plan, String name, String waypoints, List<Route> stages) {
        Instant start = Objects.requireNonNullElse(plan.summary().startTime(), NOMINAL_START);
        String briefing = Briefing.of(plan.summary())
                + (plan.summary().startTime() == null
                        ? " No start time was given: times count from " + start + "."
                        : "");
        StringBuilder out = open(name, briefing).append(waypoints);
        for (Route route : stages) {
            List<Fix> fixes = route.fixes();
            String description = Ascii.xml(route.describe(plan.summary().startTime()));
            // Each part starts on the last point of the one before, so no step is lost and no part is one point.
            for (int from = 0, part = 1; from < fixes.size() - 1; from += MAX_POINTS - 1, part++) {
                out.append("<trk><name>")
                        .append(Ascii.xml(route.trackName(fixes.size() > MAX_POINTS ? "-" + part : "")))
                        .append("</name><desc>")
                        .append(description)
                        .append("</desc><number>")
                        .append(route.robot())
                        .append("</number><trkseg>\n");
                for (Fix fix : fixes.subList(from, Math.min(from + MAX_POINTS, fixes.size()))) {
                    point(fix, start, out);
                }
                out.append("</trkseg></trk>\n");
            }
        }
        return out.append("</gpx>\n").toString();
    }

    /** GPX has no areas, so each gap is a waypoint within it and a track round it. */
    static String writeAssessment(Outputs<AssessmentDocument> assessment) {
        StringBuilder out = open("SweepGuard gaps", Briefing.ofAssessment(assessment));
        List<Gaps.Gap> gaps = Gaps.of(assessment);
        for (Gaps.Gap gap : gaps) {
            Coordinate inside =
                    Layers.geometry(gap.feature()).getInteriorPoint().getCoordinate();
            out.append("<wpt" + position(inside.x, inside.y) + "><name>" + gap.name() + "</name><desc>"
                    + gap.description() + "</desc></wpt>\n");
        }
        for (Gaps.Gap gap : gaps) {
            gap.polygons()
                    .forEach(part -> outline(gap.name(), part.getExteriorRing().getCoordinates(), out));
        }
        return out.append("</gpx>\n").toString();
    }

    private static void outline(String name, Coordinate[] ring, StringBuilder out) {
        for (int from = 0, part = 1; from < ring.length - 1; from += MAX_POINTS - 1, part++) {
            out.append("<trk><name>" + name + (ring.length > MAX_POINTS ? "-" + part : "") + "</name><trkseg>\n");
            for (int i = from; i < Math.min(from + MAX_POINTS, ring.length); i++) {
                out.append("<trkpt" + position(ring[i].x, ring[i].y) + "/>\n");
            }
            out.append("</trkseg></trk>\n");
        }
    }

    private static StringBuilder open(String name, String briefing) {
        return new StringBuilder("""
                <?xml version="1.0" encoding="UTF-8"?>
                <gpx version="1.1" creator="SweepGuard" xmlns="http://www.topografix.com/GPX/1/1">
                """)
                .append("<metadata><name>" + Ascii.xml(name) + "</name><desc>" + Ascii.xml(briefing)
                        + "</desc></metadata>\n");
    }

    private static String position(double lon, double lat) {
        return " lat=\"" + Ascii.latitude(lat) + "\" lon=\"" + Ascii.longitude(lon) + "\"";
    }

    private static void point(Fix fix, Instant start, StringBuilder out) {
        out.append("<trkpt")
                .append(position(fix.lon(), fix.lat()))
                .append("><time>")
                .append(start.plus(Math.round(fix.time() * 1e6), ChronoUnit.MICROS))
                .append("</time></trkpt>\n");
    }
}
