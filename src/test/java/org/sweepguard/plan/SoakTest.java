package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Judges plans for random requests on messy ground. {@code -Dsweepguard.scenes=20000} is the full soak. */
class SoakTest {
    @Test
    void noSceneCrashesOrGetsAWrongPlan() {
        int first = Integer.getInteger("sweepguard.firstSeed", 0);
        int scenes = Integer.getInteger("sweepguard.scenes", 500);
        Map<String, Integer> outcomes = new TreeMap<>();
        var failures = new AssertionError("some scenes fail");
        for (int seed = first; seed < first + scenes; seed++) {
            try {
                outcomes.merge(Mess.of(seed).judge(seed % 8 == 0), 1, Integer::sum);
            } catch (AssertionError | RuntimeException failure) {
                failures.addSuppressed(new AssertionError("seed " + seed, failure));
            }
        }
        System.out.println("Soak of " + scenes + " scenes: " + outcomes);
        if (failures.getSuppressed().length > 0) {
            throw failures;
        }
        assertThat(outcomes.get(Mess.PLANNED)).as("%s", outcomes).isGreaterThanOrEqualTo(scenes * 9 / 10);
    }

    @Test
    void groundThatIsAllHairlineIsRefused() {
        assertThat(Mess.of(8728).judge(false)).isEqualTo("refused area");
    }

    /** Scenes past the quick slice that each showed a fault of its own kind. */
    @ParameterizedTest
    @ValueSource(
            ints = {
                747, 941, 953, 1002, 1113, 1481, 2007, 2296, 2890, 2996, 3747, 3755, 3974, 4381, 5026, 5768, 9832,
                10_738, 11_146, 11_755, 13_262
            })
    void scenesThatOnceFailedGetASoundPlan(int seed) {
        assertThat(Mess.of(seed).judge(seed % 8 == 0)).isEqualTo(Mess.PLANNED);
    }
}
