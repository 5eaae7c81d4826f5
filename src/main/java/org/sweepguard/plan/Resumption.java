package org.sweepguard.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sweepguard.assess.Band;
import org.sweepguard.assess.Coverage;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.job.Require;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.sensor.Spacing;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Plane;
import org.sweepguard.space.Unswept;
import org.sweepguard.team.lanes.Need;

/**
 * What walked tracks have left short of one promise. Passes compound, so ground that has nearly enough needs only a distant
 * one. It relies on the nearest new lane alone, since a second may be the same searcher just after a turn, and add less.
 */
final class Resumption {
    /** Gaps are graded by the probability that one more pass must give them. */
    private static final double[] GRADES = {0.6, 0.45, 0.3, 0.15};

    /** Ground that needs no more than this was searched well, and is never left out. */
    private static final double WELL_SEARCHED = 0.3;

    /** What each grade gets to spare. */
    private static final double SPARE = 0.02;

    private final Brief fresh;
    private final Coverage coverage;
    private final List<Need> needs = new ArrayList<>();
    private final List<Unswept> leftOut = new ArrayList<>();

    /** The lightest pass of all, over the whole free space; null if the sensor has no use for a distant one. */
    private final @Nullable Need everywhere;

    private final Job job;

    /** Poorly searched ground is left out where it is nowhere as wide as {@code minGap} metres. */
    Resumption(Brief fresh, double minGap, Job job) {
        this.fresh = fresh;
        this.job = job;
        double promise = fresh.probability();
        FreeSpace space = fresh.search().space();
        coverage = new Coverage(
                space,
                fresh.before(),
                fresh.before()
                        .sight(space, fresh.terrain().zones(), promise, job)
                        .compounding(),
                promise,
                job);
        Need full = fresh.needs().get(0);
        Sensor sensor = fresh.search().sensor();
        double[] grades = DoubleStream.of(GRADES)
                .filter(grade -> grade + SPARE < promise
                        && sensor.endGap(grade + SPARE) > 1.05 * full.spacing().endGap())
                .toArray();
        List<Double> levels = DoubleStream.concat(
                        DoubleStream.of(0, promise), DoubleStream.of(grades).map(this::level))
                .sorted()
                .boxed()
                .toList();
        List<Band> bands = coverage.gapsIn(levels);
        List<Polygon> narrow = minGap == 0 ? List.of() : narrow(bands, minGap);
        narrow.forEach(gap -> leftOut.add(new Unswept("minGap", gap)));
        for (int i = 0; i <= grades.length; i++) {
            double least = levels.get(i);
            List<Polygon> ground = bands.stream()
                    .filter(band -> band.min() == least)
                    .filter(band -> !isPoor(band) || narrow.stream().noneMatch(gap -> holds(gap, band.ground())))
                    .map(Band::ground)
                    .toList();
            if (!ground.isEmpty()) {
                Need need = i == 0 ? full : light(full, sensor, grades[i - 1] + SPARE);
                needs.add(need.on(space.part(ground)));
            }
        }
        everywhere = grades.length == 0 ? null : light(full, sensor, grades[grades.length - 1] + SPARE);
    }

    /** The detection from which one more pass of some probability keeps the promise. */
    private double level(double grade) {
        return 1 - (1 - fresh.probability()) / (1 - grade);
    }

    private static Need light(Need full, Sensor sensor, double probability) {
        double endGap = sensor.endGap(probability);
        Spacing usual = full.spacing();
        return new Need(
                full.ground(), new Spacing(endGap, Math.max(2 * endGap, usual.gap()), usual.parameter()), probability);
    }

    private List<Polygon> narrow(List<Band> bands, double minGap) {
        List<Geometry> poor = bands.stream()
                .filter(band -> isPoor(band))
                .<Geometry>map(Band::ground)
                .toList();
        return poor.isEmpty()
                ? List.of()
                : Plane.polygons(OverlayNGRobust.union(poor)).stream()
                        .filter(gap -> {
                            job.poll();
                            return gap.buffer(-minGap / 2).isEmpty();
                        })
                        .toList();
    }

    private boolean isPoor(Band band) {
        return band.min() == 0 || band.min() < level(WELL_SEARCHED);
    }

    private static boolean holds(Polygon gap, Polygon part) {
        return gap.getEnvelopeInternal().covers(part.getEnvelopeInternal()) && gap.covers(part.getInteriorPoint());
    }

    List<Polygon> gaps() {
        return coverage.gaps();
    }

    boolean isDone() {
        return needs.isEmpty();
    }

    /**
     * Ways to close the gaps, any of which may be the quickest: to go to each; to take them in with long, widely spaced lanes
     * over everything; or to search it all again. Refuses if there is no gap.
     */
    List<Brief> briefs() {
        if (isDone()) {
            throw new InputException(
                    "walked",
                    "nothing is left to search, since these tracks give " + Require.plain(fresh.probability())
                            + " everywhere" + (leftOut.isEmpty() ? "" : " but in gaps narrower than minGap")
                            + "; to search again, raise the probability.");
        }
        Brief gaps = fresh.only(needs, leftOut);
        if (everywhere == null) {
            return List.of(gaps, fresh);
        }
        return List.of(
                gaps,
                fresh.only(Stream.concat(needs.stream(), Stream.of(everywhere)).toList(), leftOut),
                fresh);
    }

    /** Warns of what the brief that was chosen leaves out. */
    void warn(Brief chosen) {
        coverage.warnIfCoarse();
        if (!chosen.leftOut().isEmpty()) {
            job.warn(String.format(
                    Locale.ROOT,
                    "minGap: %.0f square metres in narrower gaps (%d) stay short of the promise; they are in the"
                            + " unswept layer.",
                    leftOut.stream().mapToDouble(gap -> gap.ground().getArea()).sum(),
                    leftOut.size()));
        }
    }
}
