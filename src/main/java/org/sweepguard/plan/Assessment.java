package org.sweepguard.plan;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.assess.Band;
import org.sweepguard.assess.Coverage;
import org.sweepguard.assess.Searched;
import org.sweepguard.chance.Likely;
import org.sweepguard.decompose.Decomposition;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.job.Require;
import org.sweepguard.sight.Sight;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Unswept;
import org.sweepguard.terrain.Terrain;

/** What a search really covered. It errs on the low side, and belongs to the thread that made it. */
public final class Assessment {
    private final FreeSpace space;
    private final Searched searched;
    private final Sight sight;
    private final Coverage coverage;
    private final @Nullable Chances chances;
    private final double probability;
    private final Job job;

    private Assessment(FreeSpace space, Searched searched, Terrain terrain, double probability, Job job) {
        this.space = space;
        this.searched = searched;
        this.probability = probability;
        this.job = job;
        sight = searched.sight(space, terrain.zones(), probability, job);
        coverage = new Coverage(space, searched, sight, probability, job);
        coverage.warnIfCoarse();
        chances = Chances.of(terrain, space, searched, job);
    }

    /** Judges tracks against a promise, which may be more than one pass can give. */
    public static Assessment of(FreeSpace space, Walked walked, double probability, Job job) {
        return of(space, walked, Terrain.FLAT, probability, job);
    }

    /** The same on ground with zones or a likelihood. */
    @Internal
    public static Assessment of(FreeSpace space, Walked walked, Terrain terrain, double probability, Job job) {
        if (!(probability > 0 && probability <= 1)) {
            throw Require.mustBe("probability", "above 0 and at most 1", probability);
        }
        return new Assessment(space, walked.searched(space, job), terrain, probability, job);
    }

    /** Polygons that tile the free space, from the lowest band up. They are worked out on each call. */
    public List<Band> bands() {
        return coverage.bands();
    }

    /** The ground that has less than the promise. */
    public List<Polygon> gaps() {
        return coverage.gaps();
    }

    /** For each track in turn, the lines that count as searching. */
    public List<MultiLineString> searched() {
        return searched.lines();
    }

    /** The ground that clearance or minGap left out of the free space. */
    public List<Unswept> unswept() {
        return space.unswept();
    }

    /** Where the subject now is if not found, the densest ground first; nothing without a likelihood. */
    @Internal
    public List<Likely> likelihood() {
        return chances == null ? List.of() : chances.map();
    }

    /** The figures. The mean is worked out on each call. */
    public AssessmentSummary summary() {
        job.progress("Taking the mean", 0.6);
        List<Coordinate> probes =
                space.robustly(ground -> Probes.anywhere(Decomposition.straight(ground, job), Probes.FOR_MEAN), job);
        List<Polygon> gaps = gaps();
        List<MultiLineString> lines = searched();
        return new AssessmentSummary(
                probability,
                sight.mean(probes),
                space.area(),
                space.unswept().stream()
                        .mapToDouble(part -> part.ground().getArea())
                        .sum(),
                gaps.stream().mapToDouble(Polygon::getArea).sum(),
                gaps.size(),
                lines.size(),
                lines.stream().mapToDouble(MultiLineString::getLength).sum(),
                coverage.resolution(),
                chances == null ? OptionalDouble.empty() : OptionalDouble.of(chances.of(sight)));
    }
}
