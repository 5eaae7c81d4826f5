package org.sweepguard.wps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Logger;
import org.geotools.api.data.Query;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.spatial.BBOX;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.filter.visitor.DefaultFilterVisitor;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.util.logging.Logging;
import org.jspecify.annotations.Nullable;
import org.sweepguard.gis.AreaWindow;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;

/** What a process does differently as the transformation of a style. */
final class MapRequests {
    private static final Logger LOG = Logging.getLogger(MapRequests.class);

    private MapRequests() {}

    /** The plan depends on all that is round the area, at full detail, whatever the map window and its scale. */
    static Query query(Operation operation, Map<String, Object> inputs, Query target) {
        Query query = new Query();
        window(operation, inputs, target).ifPresent(box -> {
            FilterFactory filters = CommonFactoryFinder.getFilterFactory();
            query.setFilter(filters.bbox(filters.property(""), box));
        });
        return query;
    }

    /** A style's listener drops warnings, and a map has no place for them. */
    static void log(List<String> warnings, @Nullable ProgressListener listener) {
        if (listener != null && listener.getClass().getPackageName().equals("org.geotools.process.function")) {
            warnings.forEach(warning -> LOG.warning("SweepGuard style: " + warning.replaceAll("\\R", " ")));
        }
    }

    private static Optional<ReferencedEnvelope> window(Operation operation, Map<String, Object> inputs, Query target) {
        try {
            Arguments arguments = new Arguments(operation, inputs, Job.silent());
            // Far fronts still shape a sweep, and far obstacles the way to a base.
            // With inputCrs, the layer is not where the server thinks it is.
            if (!arguments.has(Input.AREA_WKT)
                    || arguments.choice(Input.SWEEP, SweepKind.class) == SweepKind.FRONTS
                    || arguments.chosen(Input.EDGE)
                    || arguments.has(Input.INPUT_CRS)) {
                return Optional.empty();
            }
            double reach = arguments.metres(Input.CLEARANCE) + arguments.metres(Input.MIN_GAP);
            return AreaWindow.of(arguments.text(Input.AREA_WKT), reach, layerCrs(target));
        } catch (InputException reportedByTheRun) {
            return Optional.empty();
        }
    }

    /** The renderer gives the map window in the layer's CRS. Failing that, GeoServer reprojects our box itself. */
    private static @Nullable CoordinateReferenceSystem layerCrs(Query target) {
        List<@Nullable CoordinateReferenceSystem> found = new ArrayList<>();
        target.getFilter()
                .accept(
                        new DefaultFilterVisitor() {
                            @Override
                            public Object visit(BBOX window, Object data) {
                                found.add(window.getBounds().getCoordinateReferenceSystem());
                                return data;
                            }
                        },
                        found);
        return found.stream().filter(Objects::nonNull).findFirst().orElse(null);
    }
}
