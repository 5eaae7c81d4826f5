package org.sweepguard.gis;

import java.util.Locale;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.job.Internal;

/** The layers of a plan. */
@Internal
public enum PlanLayer {
    TRACKS,
    FRONTIERS,
    POSITIONS,
    CELLS,
    UNSWEPT,
    WAYPOINTS,
    ASSIGNMENTS,
    LIKELIHOOD;

    /** The layer's name in parameters and outputs. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a line plan must work out its tracks for it. */
    public boolean needsTracks() {
        return switch (this) {
            case TRACKS, FRONTIERS, POSITIONS, WAYPOINTS -> true;
            case CELLS, UNSWEPT, ASSIGNMENTS, LIKELIHOOD -> false;
        };
    }

    public String title() {
        return this == UNSWEPT ? "Unswept ground" : name().charAt(0) + key().substring(1);
    }

    public String description() {
        return switch (this) {
            case TRACKS -> "One line for each leg of each robot.";
            case FRONTIERS -> "The line of robots at stages of the sweep.";
            case POSITIONS -> "The robots on those frontiers.";
            case CELLS -> "The ground between splits and merges, with the bottleneck.";
            case UNSWEPT -> "Ground left out on request, with the reason.";
            case WAYPOINTS -> "A timed point for each track vertex, if named in layers.";
            case ASSIGNMENTS -> "In a team plan, the ground of each crew.";
            case LIKELIHOOD -> "Given a likelihood, where the subject may be, after any walked tracks.";
        };
    }

    /** The geometry comes first. The absent attributes are those that need an input which was not given. */
    SimpleFeatureType type(CoordinateReferenceSystem crs, Set<String> absent) {
        var type = new LayerType(key(), crs, absent);
        return (switch (this) {
                    case TRACKS ->
                        type.geometry(LineString.class)
                                .wholes("robot", "leg")
                                .texts("kind")
                                .numbers("length_m", "start_s", "end_s")
                                .wholes("sortie", "crew")
                                .numbers("climb_m");
                    case FRONTIERS ->
                        type.geometry(LineString.class)
                                .wholes("frontier")
                                .numbers("progress")
                                .wholes("cell", "robots")
                                .numbers("length_m", "min_prob");
                    case POSITIONS ->
                        type.geometry(Point.class)
                                .wholes("frontier")
                                .numbers("progress")
                                .wholes("cell", "robot");
                    case CELLS ->
                        type.geometry(Polygon.class)
                                .wholes("cell", "demand", "robots")
                                .numbers("max_len_m", "t_start", "t_end")
                                .texts("next")
                                .flags("bottleneck");
                    case UNSWEPT -> type.geometry(Polygon.class).texts("reason").numbers("area_m2");
                    case WAYPOINTS ->
                        type.geometry(Point.class)
                                .wholes("robot", "leg", "seq")
                                .numbers("time_s")
                                .texts("time")
                                .wholes("sortie", "crew");
                    case ASSIGNMENTS ->
                        type.geometry(MultiPolygon.class)
                                .wholes("crew")
                                .numbers("area_m2", "length_m", "end_s", "poa")
                                .wholes("priority");
                    case LIKELIHOOD -> type.geometry(MultiPolygon.class).numbers("poa", "area_m2");
                })
                .build();
    }
}
