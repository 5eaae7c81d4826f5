package org.sweepguard.team.lanes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Outlines;
import org.sweepguard.space.Shape;

/**
 * Cuts a patch where its lanes had better change direction: at the bends of a valley, between two fields at an angle, and
 * between separate pieces. It looks at the outer walls alone, and counts only turns. That is
 * only an estimate, so the lanes of the parts must still beat those of the whole.
 */
@Internal
public final class Bends {
    private static final int MOST_PIECES = 32;

    /** In square gaps. Smaller pieces stay together. */
    private static final double SMALL = 4;

    /** A metre across the lanes costs about so many of track: the turn, and the lane along a slanting wall. */
    private static final double TURNS = 2;

    /** The share of the lanes' length that the cuts must promise to save. */
    private static final double WORTH = 0.03;

    private Bends() {}

    /** Patches that tile one: just itself if it has a heading, several needs, or no bend that is worth a cut. */
    public static List<Patch> cut(Patch patch, Job job) {
        if (patch.heading().isPresent() || patch.needs().size() > 1) {
            return List.of(patch);
        }
        double gap = patch.spacing().gap();
        List<Outline> large = patch.ground().rings().stream()
                .map(Outlines::corners)
                .filter(ring -> -Area.ofRingSigned(ring) > SMALL * gap * gap)
                .sorted(Comparator.comparingDouble(Area::ofRingSigned))
                .limit(MOST_PIECES)
                .map(ring -> new Outline(List.of(ring), gap))
                .toList();
        if (large.isEmpty()) {
            return List.of(patch);
        }
        double before = Outline.breadth(
                large.stream().flatMap(outline -> outline.sides().stream()).toList());
        double after = large.stream().mapToDouble(Outline::breadthInParts).sum();
        return TURNS * (before - after) > WORTH * patch.leastLength() ? patches(patch, large, job) : List.of(patch);
    }

    private static List<Patch> patches(Patch patch, List<Outline> large, Job job) {
        var patches = new ArrayList<Patch>();
        var small = new ArrayList<Shape>();
        for (Polygon piece : Outlines.of(patch.ground())) {
            List<Coordinate> shell = List.of(piece.getExteriorRing().getCoordinates());
            int rank = IntStream.range(0, large.size())
                    .filter(i -> large.get(i).ring().equals(shell))
                    .findFirst()
                    .orElse(-1);
            if (rank < 0) {
                small.add(new Shape("a patch", piece));
                continue;
            }
            List<Shape> holes = IntStream.range(0, piece.getNumInteriorRing())
                    .mapToObj(i -> new Shape("a hole", piece.getFactory().createPolygon(piece.getInteriorRingN(i))))
                    .toList();
            for (List<Coordinate> part : large.get(rank).parts()) {
                var outline = new Shape("a patch", piece.getFactory().createPolygon(part.toArray(Coordinate[]::new)));
                ground(List.of(outline), holes, job).map(patch::on).ifPresent(patches::add);
            }
        }
        ground(small, List.of(), job).map(patch::on).ifPresent(patches::add);
        // No ground may be lost to an overlay that went wrong.
        double area = patches.stream().mapToDouble(part -> part.ground().area()).sum();
        return Math.abs(area - patch.ground().area()) < 1e-3 + 1e-10 * area ? patches : List.of(patch);
    }

    private static Optional<FreeSpace> ground(List<Shape> outlines, List<Shape> holes, Job job) {
        try {
            return Optional.of(FreeSpace.of(outlines, holes, 0, 0, job.quiet()));
        } catch (InputException nothingLeft) {
            return Optional.empty();
        }
    }
}
