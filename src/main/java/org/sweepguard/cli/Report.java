package org.sweepguard.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.sweepguard.export.AssessmentDocument;
import org.sweepguard.export.CurveDocument;
import org.sweepguard.export.SummaryDocument;
import org.sweepguard.job.Require;
import org.sweepguard.plan.Summary;

/** The plain lines that the terminal shows of a summary or a curve. */
final class Report {
    /** Redeployment lengthens the search, so it is only suggested when it saves this share of the fleet. */
    private static final double LARGE_SAVING = 0.25;

    private static final int CURVE_ROWS = 40;
    private static final int BAR_CHARS = 40;

    private Report() {}

    static List<String> plan(SummaryDocument summary, boolean bestHeading, boolean zoned) {
        Summary plan = summary.plan();
        Summary.TrackFigures tracks = plan.tracks();
        Summary.TeamFigures team = plan.team();
        List<String> lines = new ArrayList<>();
        String noun = summary.roster().resource().noun.toLowerCase(Locale.ROOT);
        summary.outlook().ifPresent(lines::add);
        lines.add(count(plan.robots(), noun) + (plan.robots() == 1 ? " gives" : " give")
                + (plan.success() != null && plan.unsweptArea() >= 1
                        ? " every assigned point at least "
                        : " every point at least ")
                + percent(plan.probability()) + " probability of detection"
                + (tracks == null ? "." : " (" + percent(tracks.meanProbability()) + " on average)."));
        lines.add("Ground: " + area(plan.freeArea()) + " free, " + count(summary.obstacles(), "obstacle")
                + (team == null ? ", " + count(plan.cells(), "cell") : "")
                + (plan.unsweptArea() >= 1 ? "; " + area(plan.unsweptArea()) + " more is left out." : "."));
        if (bestHeading && plan.heading().isPresent()) {
            lines.add("Best heading: " + Require.plain(plan.heading().getAsDouble()) + " degrees.");
        }
        if (tracks != null) {
            lines.add("Tracks: " + length(tracks.length()) + " in all"
                    + (summary.climb().isPresent()
                            ? format(", with %.0f m of climb", summary.climb().getAsDouble())
                            : "")
                    + (team != null && team.sorties() > plan.robots() ? ", in " + team.sorties() + " sorties" : "")
                    + "; the search takes " + duration(tracks.duration()) + ".");
        }
        int with = plan.robotsWithRedeploy();
        int without = plan.robotsWithoutRedeploy();
        if (team != null) {
            // Both figures are for level, even ground, and the line's is for all of it.
            if (!zoned && summary.climb().isEmpty() && plan.success() == null) {
                lines.add("With no turn or detour it would take " + duration(team.idealDuration())
                        + "; a line abreast takes " + count(with, noun) + ".");
            }
        } else if (plan.redeploy() && with < without) {
            lines.add("Without --redeploy it would take " + count(without, noun) + ".");
        } else if (!plan.redeploy() && without - with >= Math.max(2, LARGE_SAVING * without)) {
            lines.add("With --redeploy, " + count(with, noun) + " would do instead of " + without
                    + ", in a longer search.");
        }
        summary.advice().ifPresent(advice -> lines.add(advice.replace("as team", "as --team")));
        return lines;
    }

    static List<String> assessment(AssessmentDocument found) {
        String promise = percent(found.probability());
        Stream<String> figures = Stream.of(
                count(found.tracks(), "track") + (found.tracks() == 1 ? " gives " : " give ")
                        + percent(found.meanProbability()) + " probability of detection on average, in "
                        + length(found.trackLength()) + " of searching.",
                "Ground: " + area(found.freeArea()) + " free, " + count(found.obstacles(), "obstacle")
                        + format(", mapped to %.2g m.", found.resolution()),
                found.gaps() == 0
                        ? "No ground has less than " + promise + "."
                        : "Under " + promise + ": " + area(found.gapArea()) + " in " + count(found.gaps(), "gap")
                                + ". To search them, give the same --walked to sweep plan, with --team.");
        return Stream.concat(found.outlook().stream(), figures).toList();
    }

    /** A long curve is thinned to evenly spaced rows, its ends included. */
    static List<String> curve(CurveDocument curve) {
        List<CurveDocument.Point> points = curve.points();
        boolean headings =
                points.stream().map(CurveDocument.Point::heading).distinct().count() > 1;
        double longest = points.stream()
                .mapToDouble(point -> point.duration().orElse(0))
                .max()
                .orElse(0);
        List<String> lines = new ArrayList<>(List.of(
                "Robots  " + (curve.ofChances() ? "     Chance" : curve.ofTeams() ? "   Duration" : "Probability")
                        + (headings ? "  Heading" : "")));
        int step = Math.max(1, (points.size() + CURVE_ROWS - 1) / CURVE_ROWS);
        for (int i = 0; i < points.size(); i++) {
            if (i % step == 0 || i == points.size() - 1) {
                CurveDocument.Point point = points.get(i);
                double seconds = point.duration().orElse(0);
                boolean timed = curve.ofTeams() && !curve.ofChances();
                double bar = timed ? seconds / longest : point.success().orElse(point.probability());
                lines.add(format("%6d  %11s", point.robots(), timed ? duration(seconds) : roundedDown(bar))
                        + (headings ? format("  %7.1f", point.heading().orElse(0)) : "")
                        + ("  " + "#".repeat((int) (BAR_CHARS * bar))).stripTrailing());
            }
        }
        if (step > 1) {
            lines.add("These are " + (lines.size() - 1) + " of the " + points.size() + " fleet sizes in curve.json.");
        }
        return lines;
    }

    /** The result's own warnings, then the others. */
    static List<String> warnings(List<String> own, List<String> others) {
        return Stream.concat(own.stream(), others.stream())
                .map(warning -> "Warning: " + oneLine(Options.withOptions(warning)))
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

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a new dependency.
    private static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
