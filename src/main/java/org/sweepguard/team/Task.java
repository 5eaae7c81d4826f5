package org.sweepguard.team;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.team.lanes.Patch;

/**
 * What a team is to search.
 *
 * @param whole the free space that robots travel and look through
 * @param patches the ground that gets lanes
 * @param curves the sweep that the lanes follow, unless they are straight
 */
@Internal
public record Task(
        FreeSpace whole,
        List<Patch> patches,
        Sensor sensor,
        @Nullable Curves curves) {
    /** About the fewest metres of lanes that could keep the promise. */
    public double leastLength() {
        return patches.stream().mapToDouble(Patch::leastLength).sum();
    }

    /** The same without what is thinner than some metres. */
    public Task snapped(double metres, Job job) {
        FreeSpace ground = whole.snapped(metres, job);
        return new Task(
                ground,
                patches.stream()
                        .map(patch -> patch.on(
                                patch.ground() == whole
                                        ? ground
                                        : patch.ground().snapped(metres, job)))
                        .toList(),
                sensor,
                curves);
    }

    /** Members who walk abreast must be in contact. */
    Task withGapsUpTo(double contact) {
        return new Task(
                whole,
                patches.stream()
                        .map(patch -> {
                            Spacing spacing = patch.spacing();
                            return spacing.gap() <= contact
                                    ? patch
                                    : patch.with(
                                            new Spacing(Math.min(spacing.endGap(), contact / 2), contact, "contact"));
                        })
                        .toList(),
                sensor,
                curves);
    }
}
