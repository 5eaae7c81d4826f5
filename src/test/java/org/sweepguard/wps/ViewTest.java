package org.sweepguard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sweepguard.gis.Layers.layer;

import org.junit.jupiter.api.Test;
import org.sweepguard.export.Parsed;

class ViewTest {
    private static String view(Call call) {
        return (String) call.run().get("result");
    }

    @Test
    void holdsThePlansSummaryItsTracksAndItsGround() {
        Call view = Call.of("View").with("obstacles", layer(Call.UTM, Call.HOUSE));
        Call plan =
                Call.of("Plan").with("obstacles", layer(Call.UTM, Call.HOUSE)).set("outputCrs=EPSG:4326");
        String json = view(view);
        assertThat(json).matches("[ -;=-~]*");
        assertThat(Parsed.json(json, "/summary"))
                .containsExactly((String) plan.run().get("summary"));
        assertThat(Parsed.json(json, "/layers/tracks/shapes/*/0")).hasSize(9);
        assertThat(Parsed.json(json, "/layers/(area|obstacles)/shapes/*/0")).containsExactly("2", "2");
        assertThat(Parsed.json(json, "/layers/area/shapes/0/2/0/0"))
                .as("the zone's meridian")
                .containsExactly("90000000");
    }

    @Test
    void assessesTracksThatComeWithoutATeam() {
        Call call = Call.of("View").with("walked", layer(Call.UTM, "LINESTRING(500000 5200200, 500600 5200200)"));
        assertThat(Parsed.json(view(call), "/layers/gaps/shapes/*/0"))
                .as("north and south of the track")
                .hasSize(2);
        assertThat(Parsed.json(view(call.set("team=1")), "/layers/(gaps|tracks)/shapes/0/0"))
                .as("a plan for the rest shows the gaps that it is for")
                .containsExactly("2", "1");
    }

    @Test
    void namesPlacesInDegreesWhateverTheAreasCrs() {
        String farOff = "team=1 base=500000,5200000 endurance=60";
        assertThat(Call.of("View").set(farOff).refusal()).hasMessageFindingMatch("at 46.95\\d{4}N 9.00\\d{4}E ");
        assertThat(Call.of("Plan").set(farOff).refusal()).hasMessageFindingMatch("at 500\\d{3}[.\\d]* 5200\\d{3}");
    }
}
