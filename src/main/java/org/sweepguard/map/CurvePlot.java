package org.sweepguard.map;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.sweepguard.export.CurveDocument;
import org.sweepguard.export.CurveDocument.Point;
import org.sweepguard.job.Internal;

/** The fleet curve as an SVG plot: the promised probability, or a team's duration or chance of a find, against the number of robots. */
@Internal
public final class CurvePlot {
    // The plotting area, in pixels of a 720 by 440 picture.
    private static final int LEFT = 76;
    private static final int RIGHT = 690;
    private static final int TOP = 56;
    private static final int BOTTOM = 376;

    /** With more points than this, dots would merge into the line. */
    private static final int MAX_DOTS = 100;

    private static final long MINUTE = 60;
    private static final long HOUR = 3600;

    /** The plot names the smallest fleet that reaches each of these. */
    private static final int[] MILESTONES_PERCENT = {50, 80, 90, 95};

    private final List<Point> points;
    private final long step;
    private final long from;
    private final long to;
    private final StringBuilder out = new StringBuilder();

    private final boolean teams;
    private final boolean chances;

    /** For teams, the seconds between two lines of the vertical axis, and at its top. */
    private final long tick;

    private final double ceiling;

    private CurvePlot(CurveDocument curve) {
        points = curve.points();
        chances = curve.ofChances();
        teams = curve.ofTeams() && !chances;
        double longest = points.stream()
                .mapToDouble(point -> point.duration().orElse(0))
                .max()
                .orElse(0);
        long unit = longest > 3 * HOUR ? HOUR : MINUTE;
        tick = unit * tickStep((long) Math.ceil(longest / unit));
        ceiling = tick * Math.max(1, Math.ceil(longest / tick));
        long fewest = points.isEmpty() ? 0 : points.get(0).robots();
        long most = points.isEmpty() ? 0 : points.get(points.size() - 1).robots();
        step = tickStep(most - fewest);
        from = fewest / step * step;
        to = Math.max(from + step, (most + step - 1) / step * step);
    }

    /** Plots the JSON that {@code sweep:FleetCurve} returns. */
    public static String svg(String curveJson) {
        return svg(CurveDocument.parse(curveJson));
    }

    public static String svg(CurveDocument curve) {
        return new CurvePlot(curve).draw();
    }

    /** Returns 1, 2 or 5 times a power of ten that cuts the span into at most ten parts. */
    private static long tickStep(long span) {
        for (long power = 1; ; power *= 10) {
            for (long factor : new long[] {1, 2, 5}) {
                if (span <= 10 * factor * power) {
                    return factor * power;
                }
            }
        }
    }

    private String draw() {
        out.append("""
                <svg xmlns="http://www.w3.org/2000/svg" width="720" height="440" viewBox="0 0 720 440" role="img" \
                font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#1f2933">
                <title>%1$s</title>
                <rect width="720" height="440" fill="#fff"/>
                <text x="76" y="32" font-size="17" font-weight="bold">%1$s</text>
                <text x="383" y="422" text-anchor="middle">Robots</text>
                <text transform="translate(22 216) rotate(-90)" text-anchor="middle">%2$s</text>
                """.formatted(
                        chances
                                ? "Chance of a find in time, by team size"
                                : teams ? "Duration by team size" : "Probability of detection by fleet size",
                        chances
                                ? "If the subject is in the area"
                                : teams ? "Time until the last robot ends" : "Promised at the worst point"));
        long lines = teams ? Math.round(ceiling / tick) : 5;
        for (long line = 0; line <= lines; line++) {
            double height = y((double) line / lines);
            rule(LEFT, height, RIGHT, height);
            label(
                    LEFT - 8,
                    height + 4,
                    "end",
                    !teams
                            ? 20 * line + " %"
                            : tick % HOUR == 0 ? line * tick / HOUR + " h" : line * tick / MINUTE + " min");
        }
        for (long robots = from; robots <= to; robots += step) {
            rule(x(robots), TOP, x(robots), BOTTOM);
            label(x(robots), BOTTOM + 20, "middle", Long.toString(robots));
        }
        if (points.isEmpty()) {
            label((LEFT + RIGHT) / 2.0, y(0.5), "middle", "No fleet in this range can sweep the area.");
        } else {
            curve();
            if (!teams) {
                milestones();
            }
        }
        return out.append("</svg>\n").toString();
    }

    private void curve() {
        StringJoiner line = new StringJoiner(" ");
        points.forEach(point -> line.add(x(point.robots()) + "," + y(point)));
        out.append("<polyline fill=\"none\" stroke=\"#0072b2\" stroke-width=\"2\" points=\"" + line + "\"/>\n");
        if (points.size() <= MAX_DOTS) {
            points.forEach(point -> dot(point, 3, "#0072b2"));
        }
    }

    private void milestones() {
        List<Point> firsts = new ArrayList<>();
        for (int percent : MILESTONES_PERCENT) {
            points.stream()
                    .filter(point -> share(point) >= percent / 100.0)
                    .findFirst()
                    .filter(point -> !firsts.contains(point))
                    .ifPresent(firsts::add);
        }
        // A key in the lower right corner, which a rising curve leaves free, cannot collide as labels on it would.
        for (int i = 0; i < firsts.size(); i++) {
            dot(firsts.get(i), 5, "#d55e00");
            double row = BOTTOM - 12 - 18.0 * i;
            out.append("<circle cx=\"" + (RIGHT - 14) + "\" cy=\"" + (row - 4) + "\" r=\"5\" fill=\"#d55e00\"/>\n");
            label(RIGHT - 26, row, "end", caption(firsts.get(i)));
        }
    }

    private void dot(Point point, int radius, String colour) {
        out.append("<circle cx=\"" + x(point.robots()) + "\" cy=\"" + y(point) + "\" r=\"" + radius + "\" fill=\""
                + colour + "\"><title>" + caption(point) + "</title></circle>\n");
    }

    /** Rounded down: a promise is never overstated. */
    private static String caption(Point point) {
        BigDecimal percent = BigDecimal.valueOf(share(point)).movePointRight(2).setScale(1, RoundingMode.DOWN);
        return point.robots()
                + (point.robots() == 1 ? " robot: " : " robots: ")
                + (point.duration().isPresent() && point.success().isEmpty()
                        ? Math.round(point.duration().getAsDouble() / MINUTE) + " min"
                        : percent + " %");
    }

    private void rule(double x1, double y1, double x2, double y2) {
        out.append("<path d=\"M" + x1 + " " + y1 + "L" + x2 + " " + y2 + "\" stroke=\"#dde2e7\"/>\n");
    }

    private void label(double x, double y, String anchor, String text) {
        out.append("<text x=\"" + x + "\" y=\"" + y + "\" text-anchor=\"" + anchor + "\">" + text + "</text>\n");
    }

    private double x(long robots) {
        return Math.round(10 * (LEFT + (double) (RIGHT - LEFT) * (robots - from) / (to - from))) / 10.0;
    }

    private double y(Point point) {
        return y(teams ? point.duration().orElse(0) / ceiling : share(point));
    }

    private static double share(Point point) {
        return point.success().orElse(point.probability());
    }

    private static double y(double share) {
        return Math.round(10 * (BOTTOM - (BOTTOM - TOP) * share)) / 10.0;
    }
}
