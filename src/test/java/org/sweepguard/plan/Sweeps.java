package org.sweepguard.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/** Sweeps for tests, sized for a scene of 400 by 300 m. */
final class Sweeps {
    enum Kind {
        LINEAR,
        CIRCULAR,
        RADIAL,
        FRONTS
    }

    private Sweeps() {}

    static Sweep linear(double heading) {
        return new Sweep.Linear(OptionalDouble.of(heading), false);
    }

    static Sweep circular(double x, double y) {
        return new Sweep.Circular(new Coordinate(x, y), false);
    }

    static Sweep radial(double x, double y, double heading) {
        return new Sweep.Radial(new Coordinate(x, y), OptionalDouble.of(heading), false);
    }

    static Sweep fronts(String... lines) {
        return new Sweep.Fronts(
                Arrays.stream(lines)
                        .map(line -> (LineString) Scene.wkt("LINESTRING(" + line + ")"))
                        .toList(),
                90,
                false);
    }

    static Sweep reversed(Sweep sweep) {
        if (sweep instanceof Sweep.Linear linear) {
            return new Sweep.Linear(linear.heading(), !sweep.reverse());
        }
        if (sweep instanceof Sweep.Circular circular) {
            return new Sweep.Circular(circular.center(), !sweep.reverse());
        }
        if (sweep instanceof Sweep.Radial radial) {
            return new Sweep.Radial(radial.center(), radial.heading(), !sweep.reverse());
        }
        var fronts = (Sweep.Fronts) sweep;
        return new Sweep.Fronts(fronts.lines(), fronts.heading(), !sweep.reverse());
    }

    /** Half of the headings and centres line up with a grid's walls, corners and diagonals. */
    static Sweep random(Kind kind, Random random) {
        double heading = random.nextBoolean() ? 45 * random.nextInt(8) : random.nextDouble(360);
        Coordinate center = random.nextBoolean()
                ? new Coordinate(25 * random.nextInt(-1, 18), 25 * random.nextInt(-1, 14))
                : new Coordinate(random.nextDouble(-50, 450), random.nextDouble(-50, 350));
        Sweep sweep = switch (kind) {
            case LINEAR -> linear(heading);
            case CIRCULAR -> circular(center.x, center.y);
            case RADIAL -> radial(center.x, center.y, heading);
            case FRONTS -> wavyFronts(random);
        };
        return random.nextBoolean() ? sweep : reversed(sweep);
    }

    private static Sweep wavyFronts(Random random) {
        int count = random.nextInt(1, 5);
        var lines = new ArrayList<LineString>();
        for (int line = 0; line < count; line++) {
            var points = new Coordinate[random.nextInt(2, 9)];
            double x = -140 + 680.0 * line / Math.max(1, count - 1);
            Arrays.setAll(
                    points,
                    i -> new Coordinate(x + random.nextDouble(-70, 70), -120 + 540.0 * i / (points.length - 1)));
            LineString drawn = Scene.FACTORY.createLineString(points);
            lines.add(random.nextBoolean() ? drawn : drawn.reverse());
        }
        return new Sweep.Fronts(lines, random.nextBoolean() ? 90 : 270, false);
    }
}
