package org.sweepguard.space;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.sweepguard.collect.DisjointSets;
import org.sweepguard.job.Job;

/** Groups polygons so that those in different groups are certain to be apart. */
final class Clusters {
    /** A polygon with more vertices than this gets an index instead of a test of every pair of edges. */
    private static final int SMALL = 128;

    private final List<Polygon> polygons;
    private final double tolerance;
    private final Map<Integer, Edge> edges = new HashMap<>();

    private Clusters(List<Polygon> polygons, double tolerance) {
        this.polygons = polygons;
        this.tolerance = tolerance;
    }

    static List<List<Polygon>> of(List<Polygon> polygons, double tolerance, Job job) {
        return new Clusters(polygons, tolerance).find(job);
    }

    private List<List<Polygon>> find(Job job) {
        int count = polygons.size();
        var index = new HPRtree();
        for (int i = 0; i < count; i++) {
            index.insert(polygons.get(i).getEnvelopeInternal(), i);
        }
        var sets = new DisjointSets(count);
        for (int i = 0; i < count; i++) {
            int one = i;
            Envelope box = polygons.get(i).getEnvelopeInternal();
            box.expandBy(tolerance);
            index.query(box, found -> {
                job.tick();
                int other = (Integer) found;
                if (other > one && sets.root(one) != sets.root(other) && mayMeet(one, other)) {
                    sets.join(one, other);
                }
            });
        }
        var clusters = new LinkedHashMap<Integer, List<Polygon>>();
        for (int i = 0; i < count; i++) {
            clusters.computeIfAbsent(sets.root(i), root -> new ArrayList<>(1)).add(polygons.get(i));
        }
        return List.copyOf(clusters.values());
    }

    private boolean mayMeet(int one, int other) {
        Polygon a = polygons.get(one);
        Polygon b = polygons.get(other);
        if (a.getNumPoints() < b.getNumPoints()) {
            return mayMeet(other, one);
        }
        if (a.getNumPoints() > SMALL) {
            Edge edge = edges.computeIfAbsent(one, key -> new Edge(a, tolerance));
            return edge.mayMeet(b) || edge.encloses(b.getCoordinate());
        }
        return shellsMeet(a, b) || withinShell(a, b) || withinShell(b, a);
    }

    private static boolean withinShell(Polygon outer, Polygon inner) {
        return RayCrossingCounter.locatePointInRing(
                        inner.getCoordinate(), outer.getExteriorRing().getCoordinateSequence())
                != Location.EXTERIOR;
    }

    private boolean shellsMeet(Polygon a, Polygon b) {
        Coordinate[] p = a.getExteriorRing().getCoordinates();
        Coordinate[] q = b.getExteriorRing().getCoordinates();
        Envelope reach = b.getEnvelopeInternal();
        reach.expandBy(tolerance);
        for (int i = 1; i < p.length; i++) {
            if (reach.intersects(p[i - 1], p[i])) {
                var box = new Envelope(p[i - 1], p[i]);
                box.expandBy(tolerance);
                for (int j = 1; j < q.length; j++) {
                    if (box.intersects(q[j - 1], q[j])
                            && Distance.segmentToSegment(p[i - 1], p[i], q[j - 1], q[j]) <= tolerance) {
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
