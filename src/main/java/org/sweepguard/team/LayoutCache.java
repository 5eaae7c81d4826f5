package org.sweepguard.team;

import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Job;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.team.lanes.Patch;
import org.sweepguard.terrain.Zone;

/**
 * The layouts of the last few tasks, by their content, so that a download or a change of team lays no lanes again. It is
 * bounded, gives way when memory is short, and never changes a result.
 */
final class LayoutCache {
    private static final int MOST_TASKS = 32;

    /** Edges and vertices in all, each of which holds about 300 bytes. */
    private static final long MOST_WEIGHT = 150_000;

    private record Ground(String digest, Spacing spacing) {}

    private record Key(
            String whole,
            List<Ground> needs,
            OptionalDouble heading,
            OptionalDouble fromBase,
            String zones,
            List<List<Patch>> hillsides,
            @Nullable Curves curves,
            int crew) {}

    private record Entry(SoftReference<Layouts> layouts, long weight) {}

    /** From the one that was used longest ago. */
    private static final Map<Key, Entry> ENTRIES = new LinkedHashMap<>(MOST_TASKS, 0.75f, true);

    private LayoutCache() {}

    /** As {@link Layouts#of}. */
    static Layouts of(Task task, List<List<Patch>> hillsides, int crew, Job job) {
        var key = new Key(
                digest(task.whole()),
                task.needs().stream()
                        .map(need ->
                                new Ground(need.ground() == task.whole() ? "" : digest(need.ground()), need.spacing()))
                        .toList(),
                task.heading(),
                task.fromBase(),
                digest(task.zones().parts().stream().map(LayoutCache::numbers)),
                hillsides.stream()
                        .map(sides ->
                                sides.stream().map(side -> side.with(List.of())).toList())
                        .toList(),
                task.curves(),
                crew);
        Layouts layouts = get(key);
        if (layouts == null) {
            layouts = Layouts.of(task, hillsides, crew, job);
            put(key, layouts);
        }
        return layouts;
    }

    private static synchronized @Nullable Layouts get(Key key) {
        Entry entry = ENTRIES.get(key);
        return entry == null ? null : entry.layouts.get();
    }

    private static synchronized void put(Key key, Layouts layouts) {
        if (layouts.weight() <= MOST_WEIGHT) {
            ENTRIES.put(key, new Entry(new SoftReference<>(layouts), layouts.weight()));
        }
        while (ENTRIES.size() > MOST_TASKS
                || ENTRIES.values().stream().mapToLong(Entry::weight).sum() > MOST_WEIGHT) {
            ENTRIES.remove(ENTRIES.keySet().iterator().next());
        }
    }

    /** Of all that lanes depend on. */
    private static String digest(FreeSpace space) {
        Coordinate centroid = space.centroid();
        return digest(Stream.concat(
                Stream.<double[]>of(new double[] {space.tolerance(), centroid.x, centroid.y}), space.rings().stream()));
    }

    private static double[] numbers(Zone zone) {
        return DoubleStream.concat(
                        DoubleStream.of(zone.widthFactor(), zone.speedFactor()),
                        Arrays.stream(zone.ground().getCoordinates())
                                .flatMapToDouble(point -> DoubleStream.of(point.x, point.y)))
                .toArray();
    }

    private static String digest(Stream<double[]> numbers) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (double[] xy : numbers.toList()) {
                ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (xy.length + 1));
                bytes.asDoubleBuffer().put(xy.length).put(xy);
                digest.update(bytes);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java has SHA-256.", impossible);
        }
    }
}
