package org.sweepguard.chance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.sweepguard.job.Job;
import org.sweepguard.space.Outlines;

/** Draws whereabouts on square tiles. */
final class DensityMap {
    private static final int TILES = 2000;
    private static final int CLASSES = 8;

    private final Whereabouts whereabouts;
    private final Tiles tiles;

    DensityMap(Whereabouts whereabouts) {
        this.whereabouts = whereabouts;
        double side = 1.01 * Math.sqrt(whereabouts.space.area() / TILES);
        tiles = new Tiles(whereabouts, 90, side, side, TILES, 0);
    }

    List<Likely> classes(Job job) {
        double[] densities = tiles.densities();
        double densest = Arrays.stream(densities).max().orElseThrow();
        // A little is added, or rounding would part even ground that is just half as dense as the densest.
        int[] classes = Arrays.stream(densities)
                .mapToInt(density -> density > 0
                        ? (int) Math.min(CLASSES - 1, Math.log(densest / density) / Math.log(2) + 0.01)
                        : -1)
                .toArray();
        double[] chances = new double[CLASSES];
        whereabouts.samples.stream()
                .filter(sample -> sample.chance() > 0)
                .forEach(sample -> chances[classes[tiles.at(sample.point())]] += sample.chance());
        Geometry free = Outlines.valid(whereabouts.space);
        var map = new ArrayList<Likely>();
        IntStream.range(0, CLASSES).filter(rank -> chances[rank] > 0).forEach(rank -> {
            job.poll();
            MultiPolygon ground = Outlines.within(free, tiles.outline(tile -> classes[tile] == rank));
            map.add(new Likely(ground, chances[rank]));
        });
        return map;
    }
}
