package org.sweepguard.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The plain lines that the terminal shows of a summary or a curve. */
final class Report {
    /** Redeployment lengthens the search, so it is only suggested when it saves this share of the fleet. */
    private static final double LARGE_SAVING = 0.25;

    private static final int CURVE_ROWS = 40;
    private static final int BAR_CHARS = 40;

    private Report() {}

    static List<String> plan(Map<String, Object> summary, boolean bestHeading) {
        boolean redeploy = Boolean.TRUE.equals(summary.get("redeploy"));
        List<String> lines = new ArrayList<>();
        double robots = number(summary, "robots");
        String fleet = count(robots, "robot") + (robots == 1 ? " gives" : " give") + " every point at least "
                + percent(number(summary, "probability")) + " probability of detection";
        lines.add(
                summary.get("meanProbability") instanceof Double mean
                        ? fleet + " (" + percent(mean) + " on average)."
                        : fleet + ".");
        lines.add("Ground: " + area(number(summary, "freeAreaM2")) + " free, "
                + count(number(summary, "obstacles"), "obstacle") + ", " + count(number(summary, "cells"), "cell")
                + ".");
        if (bestHeading && summary.get("heading") instanceof Double heading) {
            lines.add("Best heading: "
                    + BigDecimal.valueOf(heading).stripTrailingZeros().toPlainString() + " degrees.");
        }
        if (summary.get("trackLengthM") instanceof Double metres
                && summary.get("durationS") instanceof Double seconds) {
            lines.add("Tracks: " + length(metres) + " in all; the search takes " + duration(seconds) + ".");
        }
        if (summary.get("robotsWithRedeploy") instanceof Double with
                && summary.get("robotsWithoutRedeploy") instanceof Double without) {
            if (redeploy && with < without) {
                lines.add("Without --redeploy it would take " + count(without, "robot") + ".");
            } else if (!redeploy && without - with >= Math.max(2, LARGE_SAVING * without)) {
                lines.add("With --redeploy, " + count(with, "robot") + " would do instead of " + without.longValue()
                        + ", in a longer search.");
            }
        }
        return lines;
    }

    /** A long curve is thinned to evenly spaced rows, its ends included. */
    static List<String> curve(Map<String, Object> curve) {
        List<?> points = curve.get("points") instanceof List<?> list ? list : List.of();
        boolean headings = points.stream()
                        .map(point -> ((Map<?, ?>) point).get("heading"))
                        .distinct()
                        .count()
                > 1;
        List<String> lines = new ArrayList<>(List.of("Robots  Probability" + (headings ? "  Heading" : "")));
        int step = Math.max(1, (points.size() + CURVE_ROWS - 1) / CURVE_ROWS);
        for (int i = 0; i < points.size(); i++) {
            if (i % step == 0 || i == points.size() - 1) {
                Map<?, ?> point = (Map<?, ?>) points.get(i);
                double probability = number(point, "probability");
                lines.add(format("%6.0f  %11s", number(point, "robots"), roundedDown(probability))
                        + (headings ? format("  %7.1f", number(point, "heading")) : "")
                        + ("  " + "#".repeat((int) (BAR_CHARS * probability))).stripTrailing());
            }
        }
        if (step > 1) {
            lines.add("These are " + (lines.size() - 1) + " of the " + points.size() + " fleet sizes in curve.json.");
        }
        return lines;
    }

    /** The JSON's warnings, then the others. */
    static List<String> warnings(Map<String, Object> json, List<String> others) {
        List<Object> all = new ArrayList<>(json.get("warnings") instanceof List<?> list ? list : List.of());
        all.addAll(others);
        return all.stream()
                .map(warning -> "Warning: " + oneLine(Options.withOptions(warning.toString())))
                .toList();
    }

    /** Text from a file must not break a line or steer the terminal. */
    static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}+", " ");
    }

    /** A promise is never rounded up. */
    private static BigDecimal roundedDown(double probability) {
        return BigDecimal.valueOf(probability).setScale(4, RoundingMode.FLOOR);
    }

    private static String percent(double probability) {
        return roundedDown(probability).movePointRight(2).stripTrailingZeros().toPlainString() + " %";
    }

    private static String area(double squareMetres) {
        return squareMetres < 1e4
                ? format("%.0f m2", squareMetres)
                : squareMetres < 1e6 ? format("%.1f ha", squareMetres / 1e4) : format("%.2f km2", squareMetres / 1e6);
    }

    private static String length(double metres) {
        return metres < 1000 ? format("%.0f m", metres) : format("%.1f km", metres / 1000);
    }

    private static String duration(double seconds) {
        long minutes = Math.round(seconds / 60);
        return seconds < 120
                ? format("%.0f s", seconds)
                : minutes < 60 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }

    private static String count(double number, String noun) {
        return (long) number + " " + noun + (number == 1 ? "" : "s");
    }

    private static double number(Map<?, ?> json, String name) {
        if (json.get(name) instanceof Double number) {
            return number;
        }
        throw new IllegalStateException("The process returned no " + name);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a new dependency.
    private static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
