package org.sweepguard.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.sweepguard.io.GeoJson;

/** The field with a pond that the ready requests plan, and its answers worked out without the planner. */
final class SampleField {
    /** With a disc sensor 50 m wide: 3 robots south of the pond and 4 north of it. */
    static final int FLEET = 7;

    static final Envelope FIELD = new Envelope(11, 11.006, 48, 48.0026);

    /** Along the meridian at 48 degrees north, on WGS 84. */
    private static final double METRES_PER_DEGREE = 111_190.3;

    private static final GeometryFactory JTS = new GeometryFactory();
    private static final double TIPS = 48.0011;
    private static final Geometry POND = JTS.createPolygon(new Coordinate[] {
        new Coordinate(11.002, TIPS),
        new Coordinate(11.003, 48.001),
        new Coordinate(11.004, TIPS),
        new Coordinate(11.003, 48.0012),
        new Coordinate(11.002, TIPS)
    });

    private SampleField() {}

    static SimpleFeatureCollection features(String geoJson) {
        return GeoJson.read(geoJson.getBytes(StandardCharsets.UTF_8), "answer", warning -> {});
    }

    static List<Geometry> geometries(SimpleFeatureCollection layer) {
        return DataUtilities.list(layer).stream()
                .map(feature -> (Geometry) feature.getDefaultGeometry())
                .toList();
    }

    /** Checks lon/lat tracks: they keep to free ground, and pass within {@code reach} metres of all of it. */
    static void checkTracks(List<Geometry> tracks, double reach) {
        Envelope field = FIELD.copy();
        field.expandBy(1e-6);
        Geometry all = JTS.buildGeometry(tracks);
        assertThat(field.contains(all.getEnvelopeInternal()))
                .as("tracks within the field")
                .isTrue();
        assertThat(tracks).as("tracks through the pond").noneMatch(POND.buffer(-1e-6)::intersects);
        for (double lon = 11.00025; lon < FIELD.getMaxX(); lon += 0.0005) {
            Geometry meridian =
                    JTS.createLineString(new Coordinate[] {new Coordinate(lon, 47), new Coordinate(lon, 49)});
            Coordinate[] robots = all.intersection(meridian).getCoordinates();
            for (int step = 0; step <= 260; step++) {
                double lat = FIELD.getMinY() + step * 1e-5;
                double nearest = Arrays.stream(robots)
                        .mapToDouble(robot -> Math.abs(robot.y - lat) * METRES_PER_DEGREE)
                        .min()
                        .orElseThrow();
                if (!POND.intersects(JTS.createPoint(new Coordinate(lon, lat)))) {
                    assertThat(nearest)
                            .as("metres to a robot at %s %s", lon, lat)
                            .isLessThan(reach + 0.05);
                }
            }
        }
    }

    /** The fewest robots that promise a probability with an exponential sensor, by the paper's formulas. */
    static int fleet(double sweepWidth, double probability) {
        double end = -Math.log(probability) * sweepWidth / 2;
        double spacing = -Math.log(1 - Math.sqrt(1 - probability)) * sweepWidth;
        return fleetForGaps(end, spacing);
    }

    /** The stretches beside the pond are longest at its tips, where they make up the whole line. */
    static int fleetForGaps(double end, double spacing) {
        return demand((TIPS - FIELD.getMinY()) * METRES_PER_DEGREE, end, spacing)
                + demand((FIELD.getMaxY() - TIPS) * METRES_PER_DEGREE, end, spacing);
    }

    static double bestProbability(double sweepWidth, int robots) {
        double probability = 0.9999;
        while (fleet(sweepWidth, probability) > robots) {
            probability -= 0.0001;
        }
        return probability;
    }

    private static int demand(double length, double end, double spacing) {
        return Math.max(1, 1 + (int) Math.ceil((length - 2 * end) / spacing));
    }
}
