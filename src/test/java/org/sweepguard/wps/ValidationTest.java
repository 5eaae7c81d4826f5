package org.sweepguard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sweepguard.gis.Layers.box;
import static org.sweepguard.gis.Layers.layer;
import static org.sweepguard.gis.Layers.layerWith;
import static org.sweepguard.gis.Layers.wkt;
import static org.sweepguard.wps.Call.FIELD;
import static org.sweepguard.wps.Call.UTM;

import java.util.Date;
import java.util.List;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sweepguard.export.Parsed;
import org.sweepguard.gis.Crs;

class ValidationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sweepWidth=abc                         | sweepWidth  | not abc
            sweepWidth=2,5                         | sweepWidth  | decimal point
            sweepWidth=50d                         | sweepWidth  | a number
            sweepWidth=NaN                         | sweepWidth  | a number
            sweepWidth=1e999                       | sweepWidth  | a number
            sweepWidth=-5                          | sweepWidth  | above 0
            sweepWidth=1e-320                      | sweepWidth  | between
            sweepWidth=                            | sweepWidth  | required
            sweepWidth= sensor=                    | sweepWidth  | decay or sensorTable
            decay=0.02                             | decay       | with sweepWidth
            sweepWidth= decay=0.02                 | decay       | disc sensor
            sensor=table                           | sweepWidth  | takes sensorTable
            sensor=table sweepWidth=               | sensorTable | required
            sensor= sweepWidth= sensorTable=near   | sensorTable | distance:probability
            sensor=radar                           | sensor      | inverse_cube
            sweep=spiral                           | sweep       | linear, circular
            sweep=fronts                           | fronts      | needs a layer
            probability=0                          | probability | above 0
            probability=80                         | probability | at most 1
            probability=1 sensor=exponential       | probability | 1
            robots=2.7                             | robots      | whole
            robots=0                               | robots      | from 1
            robots=3000000000                      | robots      | whole
            robots=9 probability=0.9               | robots      | with probability
            reverse=ture                           | reverse     | true or false
            redeploy=2                             | redeploy    | true or false
            heading=east                           | heading     | best or a number
            heading=best sweep=circular            | heading     | linear or radial
            clearance=-1                           | clearance   | from 0
            minGap=1e6                             | minGap      | from 0
            speed=0                                | speed       | above 0
            speed=1e-9 startTime=2030-01-01T00:00Z | speed       | 9999
            startTime=tomorrow                     | startTime   | ISO 8601
            startTime=2030-02-30T08:00:00Z         | startTime   | ISO 8601
            frontiers=-1                           | frontiers   | from 0
            at=10,,20                              | at          | separated by commas
            at=10 frontiers=5                      | at          | with frontiers
            layers=tracks,roads                    | layers      | waypoints
            sweep=radial center=middle             | center      | x,y or POINT
            sweep=radial center=1,2,3              | center      | x,y or POINT
            sweep=radial center=5,NaN              | center      | finite
            sweep=radial center=SRID=4326;500000,5 | center      | inputCrs
            inputCrs=EPSG:999999                   | inputCrs    | not a known CRS
            inputCrs=EPSG:5703                     | inputCrs    | not a map
            inputCrs=PROJCRS[x]                    | inputCrs    | WKT 2
            inputCrs=PROJCS[x]                     | inputCrs    | WKT
            inputCrs=EPSG:4326                     | area        | inputCrs
            workingCrs=EPSG:4326                   | workingCrs  | metres
            workingCrs=EPSG:2263                   | workingCrs  | metres
            outputCrs=EPSG:32650                   | outputCrs   | EPSG:32650
            area=                                  | area        | required
            area=text                              | area        | feature collection
            areaWkt=POINT                          | area        | not both
            area= areaWkt=<gml:Polygon/>           | areaWkt     | not WKT
            sweepwidth=5                           | sweepwidth  | no such parameter
            """)
    void aBadValueIsRefusedByName(String pairs, String input, String cause) {
        BadInput refusal = Call.of("Plan").set(pairs).refusal();
        assertThat(refusal.input()).isEqualTo(input);
        assertThat(refusal.problem()).contains(cause).endsWith(".").doesNotContain("<", ">", "&", "\"", "'", "\n");
        assertThat(refusal).hasMessage(input + ": " + refusal.problem()).hasNoCause();
    }

    /** The one input of free text: there is nothing to refuse, so it must arrive whole. */
    @Test
    void theCallersWarningIsCarriedByTheExportAsText() throws Exception {
        Object gpx =
                Call.of("Export").with("warning", "Möja </desc> & more").run().get("result");
        assertThat(Parsed.xml((String) gpx, "/gpx/metadata/desc").get(0)).contains("Warning: Möja </desc> & more.");
    }

    @ParameterizedTest
    @EnumSource(
            value = Input.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"AREA_WKT", "FRONTS", "SENSOR_TABLE", "WARNING", "NAMES"})
    void noParameterSwallowsNonsense(Input input) {
        for (Operation operation : Operation.values()) {
            if (operation.inputs().contains(input)) {
                // Each gives the centre a use.
                Call call = Call.of(operation.localName)
                        .set(operation == Operation.ASSESS ? "distances=1:99 center=500000,5200000" : "sweep=radial")
                        .with(input.key, "nonsense");
                assertThat(call.refusal().input()).isEqualTo(input.key);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            center=1,2                    | center: ignored
            sweep=circular heading=10     | heading: ignored
            robots=8 probability=0.80     | probability: ignored
            at=100 frontiers=20           | frontiers: ignored
            layers=tracks frontiers=3     | frontiers: ignored
            layers=cells speed=2          | speed: ignored
            minRobots=3                   | minRobots: ignored
            startTime=2030-06-01T08:00    | startTime: it has no time zone
            """)
    void aValueWithNoEffectGetsAWarning(String pairs, String warning) {
        assertThat(Call.of("Plan").set(pairs).warnings())
                .singleElement()
                .asString()
                .startsWith(warning);
    }

    @Test
    void blanksAndNullsAreAbsent() {
        Call call = Call.of("Plan");
        for (Input input : Operation.PLAN.inputs()) {
            if (!input.isLayer()) {
                call.inputs.putIfAbsent(input.key, input.key.length() % 2 == 0 ? " " : null);
            }
        }
        assertThat(call.summary()).isEqualTo(Call.of("Plan").summary());
    }

    @Test
    void aFormFilledWithItsDefaultsChangesNothing() {
        Call call = Call.of("Plan");
        Operation.PLAN.inputs().stream()
                .filter(input -> input.standard != null)
                .forEach(input -> call.inputs.putIfAbsent(input.key, input.standard));
        assertThat(call.summary()).isEqualTo(Call.of("Plan").summary());
    }

    @Test
    @SuppressWarnings("JavaUtilDate")
    void javaValuesMeanWhatTheirTextMeans() {
        Call text = Call.of("Plan")
                .set("sweep=RADIAL heading=-330 reverse=1 robots=30.0 at=10,20 center=500100,5200100")
                .set("startTime=1970-01-01T02:00:00+0200 outputCrs=4326");
        Call typed = Call.of("Plan")
                .set("sweep=radial")
                .with("sweepWidth", 50L)
                .with("heading", 30.0)
                .with("reverse", true)
                .with("robots", 30)
                .with("at", List.of(10, 20.0))
                .with("center", wkt("POINT(500100 5200100)"))
                .with("startTime", new Date(0))
                .with("outputCrs", Crs.wgs84());
        assertThat(typed.summary()).isEqualTo(text.summary()).containsEntry("heading", 30.0);
    }

    @Test
    void aLayerNeedsACrsAndCoordinatesThatFitIt() {
        assertThat(Call.of("Plan").with("area", layer(null, FIELD)).refusal()).hasMessageContaining("inputCrs");
        assertThat(Call.of("Plan").with("obstacles", layer(null, Call.HOUSE)).refusal())
                .hasMessageStartingWith("obstacles: feature 1 has no CRS");
        assertThat(Call.of("Plan")
                        .with("area", layerWith(DefaultEngineeringCRS.GENERIC_2D, "a", new Object[1], FIELD))
                        .refusal())
                .hasMessageContaining("inputCrs");
        assertThat(Call.of("Plan")
                        .with("obstacles", layer(UTM, Call.HOUSE, "LINESTRING(500000 5200000,NaN 5200100)"))
                        .refusal())
                .hasMessageStartingWith("obstacles: feature 2 has the coordinate NaN 5200100");
        assertThat(Call.of("Plan")
                        .with("area", layer(UTM, box(8, 47, 8.01, 47.01)))
                        .warnings())
                .anyMatch(warning -> warning.contains("look like degrees"));
    }

    @Test
    void coordinatesOffTheMapAreRefused() {
        Call call = Call.of("Plan").with("area", layer(UTM, box(1e8, 5200000, 1e8 + 1, 5200001)));
        assertThat(call.refusal()).hasMessageContainingAll("area: the point", "inputCrs");
    }

    @Test
    void areaTextIsReadWholeOrNotAtAll() {
        Call call = Call.of("Plan").set("area=");
        assertThat(call.with("areaWkt", "SRID=32632;" + FIELD).robots()).isEqualTo(8);
        assertThat(call.with("areaWkt", FIELD).refusal()).hasMessageContaining("inputCrs");
        assertThat(call.set("inputCrs=" + UTM).robots()).isEqualTo(8);
        assertThat(call.with("areaWkt", FIELD + "," + Call.HOUSE).refusal()).hasMessageContaining("text follows");
        assertThat(call.with("areaWkt", "POLYGON EMPTY").refusal()).hasMessageContaining("empty");
        call.with("areaWkt", "POLYGON((500000 5200000,500600 5200000,500600 5200400,500000 5200400))");
        assertThat(call.warnings()).singleElement().asString().contains("not closed", "500000 5200000");
        assertThat(call.summary()).containsEntry("freeAreaM2", 240000.0);
    }
}
