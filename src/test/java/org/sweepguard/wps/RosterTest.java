package org.sweepguard.wps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sweepguard.export.Parsed;

/** What the robots are called, and what cannot be asked of them. */
class RosterTest {
    private static String result(Call call) {
        return (String) call.run().get("result");
    }

    private static List<String> trackNames(Call export) {
        return Pattern.compile("<trk><name>(.*?)</name>")
                .matcher(result(export))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void namesReachEveryExportAndTheViewAsText() {
        String team = "team=6 crew=2 resource=dogs";
        String names = "A&E (Åsa), Bravo,";
        Call export = Call.of("Export").set(team).with("names", names);
        assertThat(trackNames(export))
                .containsExactly("&#197;sa", "A&#38;E 2", "Bravo 1", "Bravo 2", "Dog team 5", "Dog team 6");
        assertThat(result(export.set("format=kml"))).contains("Dog teams: 6.", "<name>A&#38;E</name>", "Crew 3");
        assertThat(Parsed.json(result(export.set("format=caltopo")), "/features/*/properties/title"))
                .endsWith("Assignments", "A&E", "Bravo", "Crew 3");
        assertThat(Parsed.json(result(Call.of("View").set(team).with("names", names)), "/roster/(robots|crews)/*"))
                .containsExactly("Åsa", "A&E 2", "Bravo 1", "Bravo 2", "A&E", "Bravo");
    }

    @Test
    void oneWhoGoesAloneIsNoCrew() {
        String file = result(Call.of("Export").set("team=2 resource=searchers names=Ann format=caltopo"));
        assertThat(Parsed.json(file, "/features/*/properties/title")).endsWith("Assignments", "Ann", "Searcher 2");
        assertThat(file).doesNotContainIgnoringCase("robot");
    }

    @ParameterizedTest
    @CsvSource({
        "team=2 base=500300:5200200 endurance=15min",
        "team=2 names=Mountain_rescue_north:Mountain_rescue_south",
        "team=1 resource=searchers sweepWidth=1"
    })
    void tracksDifferInTheirFirst13Characters(String pairs) {
        assertThat(trackNames(Call.of("Export").set(pairs.replace(':', ','))))
                .hasSizeGreaterThan(1)
                .map(name -> name.substring(0, Math.min(13, name.length())))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Alpha (Ann          | as in Alpha (Ann, Bo), Bravo
            Alpha (Ann) Bravo   | as in Alpha (Ann, Bo), Bravo
            Alpha,, Bravo       | 1 to 40 characters
            A (Ann), B (Ann)    | Ann is there twice
            Alpha (Ann, Bo, Cy) | 3 members here, but crew is 2
            """)
    void doubtfulNamesAreRefused(String names, String words) {
        assertThat(Call.of("Plan").set("team=4 crew=2").with("names", names).refusal())
                .hasMessageStartingWith("names: ")
                .hasMessageContaining(words);
    }

    /** The field takes eight lanes of 600 m, or twelve of 400 m: 4,800 m and the turns. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            resource=searchers speed=3           | 10.8 km/h is faster than people walk
            resource=dogs speed=0.1              | without a break
            resource=drones speed=1              | min without a break
            names=Ann,Bo                         | those from Bo on have none
            resource=searchers speed=5km/h       |
            resource=drones speed=5              |
            speed=0.1                            |
            """)
    void whatIsTooMuchGetsAWarning(String pairs, String words) {
        List<String> warnings = Call.of("Plan").set("team=1 " + pairs).warnings();
        assertThat(warnings).hasSize(words == null ? 0 : 1).allMatch(warning -> warning.contains(words));
    }
}
