package org.sweepguard.export.mission;

import org.geotools.referencing.datum.DefaultEllipsoid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** Metres east and north of a place, for judging short distances: an orthographic view, true there to WGS 84. */
final class TangentPlane {
    private final double lon;
    private final double sin;
    private final double cos;
    private final double eastRadius;
    private final double northRadius;

    TangentPlane(double lon, double lat) {
        this.lon = lon;
        sin = Math.sin(Math.toRadians(lat));
        cos = Math.cos(Math.toRadians(lat));
        double major = DefaultEllipsoid.WGS84.getSemiMajorAxis();
        double ratio = DefaultEllipsoid.WGS84.getSemiMinorAxis() / major;
        double squared = cos * cos + ratio * ratio * sin * sin;
        eastRadius = major / Math.sqrt(squared);
        northRadius = eastRadius * ratio * ratio / squared;
    }

    Coordinate metres(double longitude, double latitude) {
        double turn = Math.toRadians(longitude - lon);
        double out = Math.cos(Math.toRadians(latitude));
        double up = Math.sin(Math.toRadians(latitude));
        return new Coordinate(eastRadius * out * Math.sin(turn), northRadius * (cos * up - sin * out * Math.cos(turn)));
    }

    Coordinate degrees(Coordinate metres) {
        double east = metres.x / eastRadius;
        double north = metres.y / northRadius;
        double toward = Math.sqrt(1 - east * east - north * north);
        double out = cos * toward - sin * north;
        return new Coordinate(
                lon + Math.toDegrees(Math.atan2(east, out)),
                Math.toDegrees(Math.atan2(sin * toward + cos * north, Math.hypot(east, out))));
    }

    /** A mission that never moves has its one place twice. */
    LineString way(Mission mission) {
        Coordinate[] places = mission.waypoints().stream()
                .map(waypoint -> metres(waypoint.place().lon(), waypoint.place().lat()))
                .toArray(Coordinate[]::new);
        return new GeometryFactory()
                .createLineString(places.length > 1 ? places : new Coordinate[] {places[0], places[0]});
    }
}
