package org.sweepguard.track;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sweepguard.collect.IntList;
import org.sweepguard.decompose.Profile;
import org.sweepguard.schedule.Schedule;
import org.sweepguard.sensor.Spacing;

/**
 * When each of a cell's robots is needed. The robots are spread evenly over the longest stretch; going from there to
 * either end of the cell, one is no longer needed once its neighbours cover for it without leaving their lanes.
 * However many of them then start late or stop early, enough remain.
 */
final class Roster {
    final Profile profile;

    /** The keys at which steps start. Jumps are not steps. */
    final int[] steps;

    /** For each slot, from low to high: its place on the longest stretch, and the steps that need it. */
    final double[] lane;

    final int[] firstStep;
    final int[] lastStep;

    private final Schedule schedule;
    private final Spacing spacing;
    private final boolean ring;
    private final int peakStep;

    Roster(Profile profile, int robots, boolean ring, Schedule schedule, Spacing spacing) {
        this.profile = profile;
        this.ring = ring;
        this.schedule = schedule;
        this.spacing = spacing;
        var starts = new IntList();
        int peakKey = 0;
        int peak = 0;
        double longest = -1;
        for (int key = 0; key + 1 < profile.size(); key++) {
            if (profile.time(key + 1) > profile.time(key)) {
                for (int end = key; end <= key + 1; end++) {
                    if (length(end) > longest) {
                        longest = length(end);
                        peakKey = end;
                        peak = starts.size();
                    }
                }
                starts.add(key);
            }
        }
        steps = starts.toArray();
        peakStep = peak;
        lane = new double[robots];
        for (int slot = 0; slot < robots; slot++) {
            lane[slot] = evenPlace(peakKey, slot);
        }
        firstStep = new int[robots];
        lastStep = new int[robots];
        Arrays.fill(lastStep, steps.length - 1);
    }

    /** The place of a slot when all share the stretch's slack equally. */
    double evenPlace(int key, int slot) {
        double share = ring
                ? (slot + 0.5) / lane.length
                : (spacing.endGap() + slot * spacing.gap()) / spacing.capacity(lane.length, false);
        return profile.low(key) + share * (profile.high(key) - profile.low(key));
    }

    void allowLateStarts() {
        release(firstStep, -1);
    }

    void allowEarlyStops() {
        release(lastStep, 1);
    }

    private double length(int key) {
        return (profile.high(key) - profile.low(key)) * schedule.scale(profile.time(key));
    }

    /** All that the cell still asks of its robots, from some step to its end. */
    private record Remainder(double low, double high, double scale, double longest) {
        Remainder with(Remainder other) {
            return new Remainder(
                    Math.min(low, other.low),
                    Math.max(high, other.high),
                    Math.max(scale, other.scale),
                    Math.max(longest, other.longest));
        }
    }

    private Remainder at(int key) {
        return new Remainder(profile.low(key), profile.high(key), schedule.scale(profile.time(key)), length(key));
    }

    private void release(int[] lastNeeded, int direction) {
        int count = direction > 0 ? steps.length - 1 - peakStep : peakStep;
        var remainders = new Remainder[count];
        for (int i = count - 1; i >= 0; i--) {
            int key = steps[peakStep + direction * (i + 1)];
            Remainder step = at(key).with(at(key + 1));
            remainders[i] = i + 1 < count ? step.with(remainders[i + 1]) : step;
        }
        int[] active = IntStream.range(0, lane.length).toArray();
        double[] places = lane.clone();
        int size = active.length;
        double reserve = Accuracy.of(spacing).reserve();
        for (int i = 0; i < count; i++) {
            int step = peakStep + direction * i;
            drag(places, size, steps[step] + (direction > 0 ? 1 : 0));
            int spare = size - spacing.robots(remainders[i].longest + 2 * reserve * size, ring);
            int kept = 0;
            for (int k = 0; k < size; k++) {
                double below = kept > 0 ? places[kept - 1] : ring ? places[size - 1] - schedule.period() : Double.NaN;
                double above = k + 1 < size ? places[k + 1] : ring ? places[0] + schedule.period() : Double.NaN;
                if (spare > 0 && covered(remainders[i], below, above, size - k + kept)) {
                    lastNeeded[active[k]] = step;
                    spare--;
                } else {
                    places[kept] = places[k];
                    active[kept++] = active[k];
                }
            }
            size = kept;
        }
    }

    /** Shifts lanes no more than it takes to reach the ends of a stretch that has drifted. */
    private void drag(double[] places, int size, int key) {
        double scale = schedule.scale(profile.time(key));
        for (int k = 0; k < size && !ring; k++) {
            double lowest = profile.high(key) - (spacing.endGap() + (size - 1 - k) * spacing.gap()) / scale;
            double highest = profile.low(key) + (spacing.endGap() + k * spacing.gap()) / scale;
            places[k] = Math.max(lowest, Math.min(highest, places[k]));
        }
    }

    /** Whether the lanes on either side of a robot, NaN where it has none, hold the ground between them. */
    private boolean covered(Remainder rest, double below, double above, int robots) {
        if (robots <= 2 || (above - below) * rest.scale <= spacing.gap()) {
            return true;
        }
        // At a wall that closes in, it is the robot nearest the wall that stops, so nobody has to follow it far.
        double reach = spacing.endGap() / rest.scale;
        return !ring && (above - rest.low <= reach || rest.high - below <= reach);
    }
}
