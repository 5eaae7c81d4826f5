package org.sweepguard.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sweepguard.export.Parsed.json;

import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.sweepguard.export.PlanLayers;
import org.sweepguard.export.SmallPlan;

/** What can be checked without a browser; MapPageIT does the rest. */
class MapPageTest {
    @Test
    void holdsItsCodeAndThePlanAndLinksToNothing() throws IOException {
        PlanLayers plan = SmallPlan.at(9, 48).twoRobots().starting(null);
        StringWriter out = new StringWriter();
        MapPage.write(plan, out);
        String page = out.toString();
        assertThat(page)
                .contains("Leaflet 1.9.4", "function openPage")
                .doesNotContain("<script src", "rel=\"stylesheet");

        int start = page.indexOf("application/json\">") + "application/json\">".length();
        String data = page.substring(start, page.indexOf("</script>", start));
        assertThat(data).doesNotContain("<");
        assertThat(json(data, "/summary")).containsExactly(plan.summaryJson());
        assertThat(json(data, "/layers/obstacles/shapes/*/0")).containsExactly("2", "1", "0");
        assertThat(json(data, "/layers/tracks/shapes/1/2/0/*"))
                .containsExactly("90000000", "480000000", "5000", "0", "0", "0", "5000", "0");
        assertThat(json(data, "/layers/tracks/shapes/1/3/*")).containsExactly("0", "50250", "49750", "100000");
    }
}
