package org.sweepguard.export.mission;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;

/**
 * What the pilot asks of the missions. A number out of range is an {@link InputException}.
 *
 * @param altitude metres above the take-off point, or above the ground where its heights are known, for the lowest drones
 * @param speed the plan's, in metres per second
 * @param separation metres between the ways of two drones; with 0, all fly at one altitude
 * @param autopilot null if the files must suit either
 */
@Internal
public record Settings(
        Set<Format> formats,
        double altitude,
        double speed,
        double separation,
        @Nullable Autopilot autopilot,
        Camera camera) {
    /** Metres between drones, unless the user asks otherwise. */
    public static final int SEPARATION = 5;

    /** The constants are spelt as users type them. */
    public enum Format {
        qgc,
        dji
    }

    /** What flies a QGroundControl plan. The constants are spelt as users type them. */
    public enum Autopilot {
        px4,
        ardupilot
    }

    public Settings {
        requirePositive("altitude", altitude, "metres above the take-off point");
        requirePositive("speed", speed, "metres per second");
        if (separation != 0) {
            requirePositive("separation", separation, "metres");
        }
        formats = Set.copyOf(formats);
    }

    /** For either autopilot, with the camera left to the pilot. */
    public Settings(Set<Format> formats, double altitude, double speed, double separation) {
        this(formats, altitude, speed, separation, null, Camera.UNUSED);
    }

    private static void requirePositive(String input, double value, String unit) {
        if (!Double.isFinite(value) || value <= 0) {
            throw new InputException(input, "must be a positive number of " + unit + ", not " + value);
        }
    }
}
