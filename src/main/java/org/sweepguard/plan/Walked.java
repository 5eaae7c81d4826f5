package org.sweepguard.plan;

import java.util.List;
import org.sweepguard.assess.Searched;
import org.sweepguard.assess.Track;
import org.sweepguard.job.Job;
import org.sweepguard.job.Require;
import org.sweepguard.space.FreeSpace;

/**
 * The tracks that have been searched. Each pass by a point misses independently.
 *
 * @param maxSpeed metres per second above which a timed stretch of a log is travel, and does not count
 */
public record Walked(List<Track> tracks, double maxSpeed) {
    /** Above a brisk walk, and below a drive. */
    public static final double USUAL_MAX_SPEED = 3;

    public Walked {
        tracks = List.copyOf(tracks);
        Require.positive("maxSpeed", maxSpeed);
    }

    public Walked(List<Track> tracks) {
        this(tracks, USUAL_MAX_SPEED);
    }

    Searched searched(FreeSpace space, Job job) {
        return Searched.of(tracks, maxSpeed, space, job);
    }
}
