package org.sweepguard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sweepguard.gis.Layers.box;
import static org.sweepguard.gis.Layers.features;
import static org.sweepguard.gis.Layers.geometry;
import static org.sweepguard.gis.Layers.layer;
import static org.sweepguard.gis.Layers.wkt;
import static org.sweepguard.wps.Call.FIELD;
import static org.sweepguard.wps.Call.HOUSE;
import static org.sweepguard.wps.Call.UTM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.geotools.api.data.Parameter;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Function;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.NullProgressListener;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.NameImpl;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.filter.function.RenderingTransformation;
import org.geotools.process.Process;
import org.geotools.process.ProcessFactory;
import org.geotools.process.Processors;
import org.geotools.referencing.CRS;
import org.geotools.util.factory.Hints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.gis.PlanLayer;

/** What GeoServer and its clients need from a process, and what they do to its inputs. */
class GeoServerContractTest {
    private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();

    @ParameterizedTest
    @EnumSource
    void descriptorsUseOnlyWhatGeoServerEncodes(Operation operation) {
        NameImpl name = new NameImpl("sweep", operation.localName);
        ProcessFactory factory = Processors.createProcessFactory(name);
        assertThat(factory.getClass().getName()).isEqualTo("org.sweepguard.wps.SweepProcessFactory");
        assertThat(factory.getTitle(name).toString()).isNotBlank();
        assertThat(factory.getDescription(name).toString()).endsWith(".");
        assertThat(factory.getParameterInfo(name)).allSatisfy((key, input) -> {
            assertThat(input.key).isEqualTo(key).matches("[a-z][A-Za-z]+");
            assertThat(input.type).isIn(String.class, SimpleFeatureCollection.class, GridCoverage2D.class);
            assertThat(input.description.toString()).endsWith(".");
            // One QGIS client picks its widget by these words, and another drops an input that has a range.
            assertThat(key + input.title).doesNotContainIgnoringCase("date", "datum", "column");
            assertThat(input.metadata).doesNotContainKeys(Parameter.MIN, Parameter.MAX);
            if (input.metadata.containsKey(Parameter.OPTIONS)) {
                assertThat(((List<?>) input.metadata.get(Parameter.OPTIONS)).get(0))
                        .isEqualTo(input.sample);
            }
        });
        Map<String, Parameter<?>> declared = factory.getResultInfo(name, null);
        Map<String, Object> outputs = Call.of(operation.localName).run();
        assertThat(outputs.keySet()).containsExactlyElementsOf(declared.keySet());
        assertThat(declared).allSatisfy((key, output) -> {
            assertThat(output.type).isIn(String.class, Integer.class, SimpleFeatureCollection.class);
            assertThat(output.isRequired()).isTrue();
            assertThat(outputs.get(key)).isInstanceOf(output.type);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {UTM, "urn:ogc:def:crs:EPSG::4326"})
    void everyLayerHasASafeType(String outputCrs) throws Exception {
        Map<String, Object> plan = Call.of("Plan")
                .with("obstacles", layer(UTM, HOUSE))
                .set("clearance=1 startTime=2030-01-01T00:00Z outputCrs=" + outputCrs)
                .set("layers=tracks,frontiers,positions,cells,unswept,waypoints")
                .run();
        Map<String, Object> team = Call.of("Plan")
                .set("team=2 distances=0.5:200 center=500000,5200000 outputCrs=" + outputCrs)
                .run();
        assertThat(plan.keySet())
                .startsWith("tracks", "frontiers", "positions", "cells", "unswept", "robots", "summary");
        for (PlanLayer name : PlanLayer.values()) {
            SimpleFeatureCollection layer = (SimpleFeatureCollection)
                    (name == PlanLayer.ASSIGNMENTS || name == PlanLayer.LIKELIHOOD ? team : plan).get(name.key());
            SimpleFeatureType type = layer.getSchema();
            assertThat(type.getName().getNamespaceURI()).contains("sweepguard");
            assertThat(CRS.getAxisOrder(type.getCoordinateReferenceSystem())).isEqualTo(CRS.AxisOrder.EAST_NORTH);
            assertThat(CRS.lookupEpsgCode(type.getCoordinateReferenceSystem(), false))
                    .isIn(32632, 4326);
            assertThat(type.getType(0).getBinding())
                    .isIn(Point.class, LineString.class, Polygon.class, MultiPolygon.class);
            assertThat(type.getAttributeDescriptors().subList(1, type.getAttributeCount()))
                    .allSatisfy(attribute -> {
                        assertThat(attribute.getLocalName())
                                .hasSizeLessThanOrEqualTo(10)
                                .isNotIn("name", "description", "location", "boundedBy");
                        assertThat(attribute.getType().getBinding())
                                .isIn(String.class, Integer.class, Double.class, Boolean.class);
                    });
            assertThat(features(layer)).isNotEmpty().hasSize(layer.size()).allSatisfy(feature -> {
                feature.validate();
                assertThat(geometry(feature).getUserData()).isSameAs(type.getCoordinateReferenceSystem());
                assertThat(layer.getBounds().covers(geometry(feature).getEnvelopeInternal()))
                        .isTrue();
            });
        }
    }

    @Test
    void projectedGeoJsonArrivesLabelledAsDegrees() {
        Call call =
                Call.of("Plan").with("area", layer("EPSG:4326", FIELD)).with("obstacles", layer("EPSG:4326", HOUSE));
        assertThat(call.refusal()).hasMessageContainingAll("area: feature 1", "500000 5200000", "inputCrs");
        assertThat(call.set("inputCrs=" + UTM).robots()).isEqualTo(9);
    }

    @Test
    void obstaclesThatLostTheirGeometryNeverPassInSilence() throws Exception {
        Call call = Call.of("Plan");
        assertThat(call.with("obstacles", layer(UTM, "POLYGON EMPTY", null)).refusal())
                .hasMessageStartingWith("obstacles: none of its 2 features has a geometry");
        call.with("obstacles", layer(UTM, HOUSE, null, "POLYGON EMPTY"));
        assertThat(call.warnings()).singleElement().asString().contains("2 of 3", "feature 2");
        assertThat(call.summary()).containsEntry("obstacles", 1.0).containsEntry("robots", 9.0);
        // GeoServer decodes a bare GeoJSON feature to this.
        call.with("obstacles", new ListFeatureCollection(DataUtilities.createType("features", "id:String")));
        assertThat(call.warnings()).singleElement().asString().contains("no features");
        Object lost = call.inputs.get("obstacles");
        assertThat(Call.of("Layer").with("obstacles", lost).refusal()).hasMessageContaining("FeatureCollection");
        assertThat((String) Call.of("Export").with("obstacles", lost).run().get("result"))
                .contains("no features");
        for (Object nothing : Arrays.asList(null, Arrays.asList((Object) null))) {
            assertThat(call.with("obstacles", nothing).warnings())
                    .singleElement()
                    .asString()
                    .contains("no content");
        }
    }

    @Test
    void textOutputsAreAsciiWhateverTheDataHolds() {
        ListFeatureCollection obstacles =
                new ListFeatureCollection(layer(UTM, HOUSE).getSchema());
        obstacles.addAll(features(layer(UTM, HOUSE)));
        obstacles.add(SimpleFeatureBuilder.build(obstacles.getSchema(), new Object[2], "Åsa\"\\\n"));
        Call call = Call.of("Plan").with("obstacles", obstacles);
        assertThat((String) call.run().get("summary")).matches("[ -~]+");
        assertThat(call.warnings()).singleElement().asString().contains("Åsa\"\\\n");
    }

    @Test
    void progressRisesToAHundredAndWarningsReachTheLog() {
        List<Float> percents = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Call.of("Layer").set("center=1,2").run(new NullProgressListener() {
            @Override
            public void progress(float percent) {
                percents.add(percent);
            }

            @Override
            public void warningOccurred(String source, String location, String warning) {
                warnings.add(warning);
            }
        });
        assertThat(percents).hasSizeGreaterThan(2).isSorted().endsWith(100f);
        assertThat(warnings).singleElement().asString().startsWith("center: ignored");
    }

    @ParameterizedTest
    @EnumSource
    void cancellationThrowsWheneverItComes(Operation operation) {
        Call call = Call.of(operation.localName);
        Canceller counter = new Canceller(Integer.MAX_VALUE);
        call.run(counter);
        for (int poll : List.of(0, counter.polls / 2, counter.polls - 1)) {
            assertThatThrownBy(() -> call.run(new Canceller(poll))).isInstanceOf(CancellationException.class);
        }
        RuntimeException dismissed = new IllegalStateException("dismissed");
        assertThatThrownBy(() -> call.run(new NullProgressListener() {
                    @Override
                    public void progress(float percent) {
                        throw dismissed;
                    }
                }))
                .isSameAs(dismissed);
    }

    @Test
    void readingALongLayerPollsForCancellation() {
        Object[] shapes = new Object[5000];
        Arrays.fill(shapes, wkt(HOUSE));
        shapes[shapes.length - 1] = "POINT(NaN 0)";
        Call call = Call.of("Plan").with("obstacles", layer(UTM, shapes));
        assertThatThrownBy(() -> call.run(new Canceller(3))).isInstanceOf(CancellationException.class);
    }

    @Test
    void oneInstanceServesConcurrentCalls() throws Exception {
        Process process = Processors.createProcess(new NameImpl("sweep", "Export"));
        List<Callable<Object>> calls = new ArrayList<>();
        for (int i = 0; i < 32; i++) {
            Call call = Call.of("Export")
                    .with("area", layer("EPSG:4326", box(i % 4, 47, i % 4 + 0.005, 47.003)))
                    .set("heading=" + 20 * (i % 8));
            calls.add(() -> process.execute(call.inputs, null));
        }
        ExecutorService pool = Executors.newFixedThreadPool(8);
        try {
            List<Future<Object>> results = pool.invokeAll(calls);
            for (int i = 0; i < calls.size(); i++) {
                assertThat(results.get(i).get()).isEqualTo(calls.get(i).call());
            }
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void aRenderingTransformationReadsBeyondTheMapWindow() throws Exception {
        Function function = FILTERS.function(
                "sweep:Layer",
                FILTERS.function("parameter", FILTERS.literal("obstacles")),
                parameter("areaWkt", "SRID=32632;" + FIELD),
                parameter("sensor", "disc"),
                parameter("sweepWidth", 50));
        Query window = new Query("test", FILTERS.bbox("geometry", 500500, 5200300, 500600, 5200400, null), "geometry");
        window.setHints(new Hints(Hints.GEOMETRY_SIMPLIFICATION, 20.0));
        SimpleFeatureSource houses = DataUtilities.source(layer(UTM, HOUSE));
        assertThat(houses.getFeatures(window).size()).isZero();

        Query whole = ((RenderingTransformation) function).invertQuery(window, null);

        assertThat(whole.retrieveAllProperties()).isTrue();
        assertThat(whole.getHints()).doesNotContainKey(Hints.GEOMETRY_SIMPLIFICATION);
        Query mixed = DataUtilities.mixQueries(new Query("test"), whole, null);
        assertThat(features(function.evaluate(houses.getFeatures(mixed)))).hasSize(9);
    }

    private static Function parameter(String key, Object value) {
        return FILTERS.function("parameter", FILTERS.literal(key), FILTERS.literal(value));
    }

    /** Cancels from a given poll on. */
    private static final class Canceller extends NullProgressListener {
        private final int from;
        private int polls;

        Canceller(int from) {
            this.from = from;
        }

        @Override
        public boolean isCanceled() {
            return polls++ >= from;
        }
    }
}
