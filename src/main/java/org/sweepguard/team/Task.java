package org.sweepguard.team;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.team.lanes.Need;
import org.sweepguard.terrain.Zones;

/**
 * What a team is to search.
 *
 * @param whole the free space that robots travel and look through
 * @param needs the ground that gets lanes, that with the closest first
 * @param heading of straight lanes, unless the planner is to choose
 * @param fromBase the compass direction of the ground from the base, if there is one
 * @param curves the sweep that the lanes follow, unless they are straight; they then serve the first need alone
 */
@Internal
public record Task(
        FreeSpace whole,
        List<Need> needs,
        OptionalDouble heading,
        OptionalDouble fromBase,
        Sensor sensor,
        Zones zones,
        @Nullable Curves curves) {
    /** About the fewest metres of lanes that could keep the promise. */
    public double leastLength() {
        return needs.stream().mapToDouble(Need::leastLength).sum() / zones.clearest();
    }

    /** That of the closest lanes, in no zone. */
    Spacing spacing() {
        return needs.get(0).spacing();
    }

    /** Whether all the free space is to be searched, so that the lanes have only walls to end at. */
    boolean isWalled() {
        return needs.size() == 1 && needs.get(0).ground() == whole;
    }

    /** The same without what is thinner than some metres. */
    Task snapped(double metres, Job job) {
        FreeSpace ground = whole.snapped(metres, job);
        return with(ground, zones, need -> need.ground() == whole ? need.on(ground) : need);
    }

    /** Members who walk abreast must be in contact. */
    Task withGapsUpTo(double contact) {
        return with(
                whole,
                zones,
                need -> need.spacing().gap() <= contact
                        ? need
                        : need.with(new Spacing(Math.min(need.spacing().endGap(), contact / 2), contact, "contact")));
    }

    /** The same with no zones, for lanes that lie as close everywhere as some width factor draws them. */
    Task narrowedBy(double factor) {
        return with(whole, Zones.NONE, need -> need.with(need.spacing().times(factor)));
    }

    private Task with(FreeSpace ground, Zones others, UnaryOperator<Need> change) {
        return new Task(ground, needs.stream().map(change).toList(), heading, fromBase, sensor, others, curves);
    }
}
