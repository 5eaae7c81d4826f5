package org.sweepguard.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.job.Job;
import org.sweepguard.space.Segments;
import org.sweepguard.terrain.Field;
import org.sweepguard.terrain.Terrain;
import org.sweepguard.terrain.Zone;
import org.sweepguard.terrain.Zones;

/** Zones and heights for tests, with sight and time worked out by plain means. */
record Land(List<Zone> zones, @Nullable DoubleBinaryOperator height) {
    static final Land FLAT = new Land(List.of(), null);

    /** Woods that overlap, hedges thinner than a lane, and a clearing or two, over about 400 by 300 m. */
    static Land wooded(Random random) {
        var zones = new ArrayList<Zone>();
        for (int i = random.nextInt(2, 8); i > 0; i--) {
            double x = random.nextDouble(400);
            double y = random.nextDouble(300);
            var hedge = new LineSegment(x, y, random.nextDouble(400), random.nextDouble(300));
            zones.add(new Zone(
                    i % 3 == 0
                            ? hedge.toGeometry(Scene.FACTORY).buffer(random.nextDouble(0.5, 5), 1)
                            : Scene.star(random, x, y, random.nextDouble(30, 150)),
                    "wood",
                    new double[] {0.35, 0.5, 0.7, 1, 1.4}[random.nextInt(5)],
                    random.nextDouble(0.4, 1)));
        }
        return new Land(zones, null);
    }

    /** Hills of up to about 30 degrees. */
    Land hilly(Random random) {
        double phase = random.nextDouble(7);
        double length = random.nextDouble(90, 200);
        double tilt = random.nextDouble(-0.3, 0.3);
        return with((x, y) ->
                0.3 * length * Math.sin(x / length + phase) * Math.cos(y / length) + tilt * Math.IEEEremainder(y, 1e5));
    }

    Land with(DoubleBinaryOperator heights) {
        return new Land(zones, heights);
    }

    static Field field(DoubleBinaryOperator values) {
        return new Field() {
            @Override
            public double at(double x, double y) {
                return values.applyAsDouble(x, y);
            }

            @Override
            public double cell() {
                return 10;
            }
        };
    }

    Terrain terrain() {
        Terrain level = Terrain.FLAT.withZones(Zones.of(zones, Job.silent()));
        return height == null ? level : level.withHeights(field(height), true);
    }

    private Zone zoneAt(Coordinate point) {
        for (int i = zones.size() - 1; i >= 0; i--) {
            if (SimplePointInAreaLocator.isContained(point, zones.get(i).ground())) {
                return zones.get(i);
            }
        }
        return new Zone(Scene.FACTORY.createPolygon(), "", 1, 1);
    }

    /** The fractions of a line at which it starts, meets the outline of a zone, and ends. */
    private List<Double> crossings(LineSegment line) {
        var fractions = new ArrayList<>(List.of(0.0, 1.0));
        for (Zone zone : zones) {
            for (LineSegment edge : Segments.of((Polygon) zone.ground())) {
                Coordinate met = edge.orientationIndex(line) == 0 && line.orientationIndex(edge) == 0
                        ? edge.intersection(line)
                        : null;
                if (met != null) {
                    fractions.add(line.segmentFraction(met));
                }
            }
        }
        fractions.sort(null);
        return fractions;
    }

    /** The metres that a line of sight counts as. */
    double apparent(Coordinate from, Coordinate to) {
        var line = new LineSegment(from, to);
        if (zones.isEmpty() || from.equals2D(to)) {
            return line.getLength();
        }
        List<Double> cuts = crossings(line);
        double share = 0;
        for (int i = 1; i < cuts.size(); i++) {
            share += (cuts.get(i) - cuts.get(i - 1))
                    / zoneAt(line.pointAlong((cuts.get(i) + cuts.get(i - 1)) / 2))
                            .widthFactor();
        }
        return share * line.getLength();
    }

    /** On foot at a top speed of 1 m/s, in steps of a metre. */
    double seconds(Coordinate from, Coordinate to) {
        var line = new LineSegment(from, to);
        int steps = (int) Math.ceil(line.getLength());
        double seconds = 0;
        for (int i = 0; i < steps; i++) {
            Coordinate a = line.pointAlong((double) i / steps);
            Coordinate b = line.pointAlong((i + 1.0) / steps);
            double slope = height == null || a.distance(b) < 1e-3
                    ? 0
                    : (height.applyAsDouble(b.x, b.y) - height.applyAsDouble(a.x, a.y)) / a.distance(b);
            seconds += a.distance(b)
                    / zoneAt(LineSegment.midPoint(a, b)).speedFactor()
                    / Math.min(1, Math.exp(-3.5 * (Math.abs(slope + 0.05) - 0.05)));
        }
        return seconds;
    }
}
