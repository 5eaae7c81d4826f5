package org.sweepguard.job;

import java.util.Locale;

/** A cap on the work of one call, or on the threads of all. The administrator sets it by system property or environment variable. */
@Internal
public enum Limit {
    INPUT_VERTICES("maxInputVertices", 5_000_000),
    ROBOTS("maxRobots", 100_000),
    OUTPUT_VERTICES("maxOutputVertices", 5_000_000),
    FRONTIERS("maxFrontiers", 10_000),
    RASTER_CELLS("maxRasterCells", 25_000_000),
    UNZIPPED_BYTES("maxUnzippedBytes", 1L << 30),
    NESTING("maxNesting", 64),
    THREADS("maxThreads", Runtime.getRuntime().availableProcessors());

    private final String setting;
    private final long standard;

    Limit(String setting, long standard) {
        this.setting = setting;
        this.standard = standard;
    }

    /** The system property, such as {@code sweepguard.maxRobots}. */
    public String property() {
        return "sweepguard." + setting;
    }

    /** The environment variable, such as {@code SWEEPGUARD_MAX_ROBOTS}. The property wins over it. */
    public String variable() {
        return "SWEEPGUARD_MAX_" + name();
    }

    /** The value in force. Reading it is too slow for an inner loop. */
    public long value() {
        String text = System.getProperty(property(), System.getenv(variable()));
        if (text == null || text.isBlank()) {
            return standard;
        }
        if (!text.strip().matches("0*[1-9][0-9]{0,17}")) {
            String source = System.getProperty(property()) == null
                    ? "environment variable " + variable()
                    : "system property " + property();
            throw new SettingException("The " + source + " must be a positive whole number, not " + text
                    + "; the request is not at fault, and whoever runs SweepGuard must correct the setting.");
        }
        return Long.parseLong(text.strip());
    }

    /**
     * Refuses an amount past the limit.
     *
     * @param what the amount's unit, as in "it takes 12 robots"
     * @param advice what to change, as in "use a wider sweep"
     */
    public void check(double amount, String input, String what, String advice) {
        long limit = value();
        if (amount > limit) {
            throw new InputException(
                    input,
                    String.format(
                            Locale.ROOT,
                            "it takes at least %.0f %s, over the limit of %d; %s, or raise the limit (%s or %s).",
                            amount,
                            what,
                            limit,
                            advice,
                            property(),
                            variable()));
        }
    }
}
