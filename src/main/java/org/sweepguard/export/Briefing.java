package org.sweepguard.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.sweepguard.export.text.Ascii;

/** The promise and the warnings in words. An export travels without the summary, so it carries them itself. */
final class Briefing {
    private Briefing() {}

    static String of(PlanDocument plan) {
        String plural = plan.roster().resource().noun + "s";
        return withWarnings(
                opening(plan.outlook()) + plural + ": " + plan.robots() + ". Probability of detection at the worst "
                        + (plan.outlook().isPresent() ? "assigned " : "") + "point: "
                        + percent(plan.probability())
                        + (plan.isTeamPlan()
                                ? ", if every track is followed."
                                : ", if the " + plural.toLowerCase(Locale.ROOT) + " keep abreast."),
                plan.warnings());
    }

    static String ofAssessment(Outputs<AssessmentDocument> assessment) {
        AssessmentDocument summary = assessment.summary();
        return withWarnings(
                opening(summary.outlook()) + "Mean probability of detection: " + percent(summary.meanProbability())
                        + ". Gaps under "
                        + percent(summary.probability()) + ": " + summary.gaps() + ", with "
                        + (long) Math.ceil(summary.gapArea()) + " m2 in all.",
                summary.warnings());
    }

    private static String opening(Optional<String> outlook) {
        return outlook.map(sentence -> sentence + " ").orElse("");
    }

    static String leftOut(SimpleFeature unswept) {
        String reason = String.valueOf(unswept.getAttribute("reason"));
        return switch (reason) {
            case "time" -> "Left for the next shift.";
            case "slope" -> "Left out as too steep.";
            case "unreachable" -> "Left out, since no way leads here.";
            default -> "Left out by " + reason + ".";
        };
    }

    /** Rounded down: a promise is never overstated. */
    static String percent(double probability) {
        return Ascii.plain(BigDecimal.valueOf(probability).movePointRight(2).setScale(2, RoundingMode.DOWN)) + " %";
    }

    private static String withWarnings(String figures, List<String> warnings) {
        var text = new StringBuilder(figures);
        for (String warning : warnings) {
            text.append(" Warning: ")
                    .append(warning.replaceAll("\\p{Cntrl}", " "))
                    .append(warning.endsWith(".") ? "" : ".");
        }
        return text.toString();
    }
}
