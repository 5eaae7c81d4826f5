package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Judges plans for random requests on messy ground. {@code -Dsweepguard.scenes=20000} is the full soak. */
class SoakTest {
    private static final int SCENES = Integer.getInteger("sweepguard.scenes", 500);

    @Test
    void noSceneCrashesOrGetsAWrongPlan() {
        soak(SCENES, seed -> Mess.of(seed).judge(seed % 8 == 0));
    }

    /** A team plan takes longer to make and to judge. */
    @Test
    void norDoesOneForATeam() {
        soak(SCENES / 5, SoakTest::judgeTeam);
    }

    /** With an open edge, zones, heights, a likelihood or walked tracks. */
    @Test
    void norDoesOneOnRealGround() {
        soak(SCENES / 10, SoakTest::judgeOnRealGround);
    }

    private static String judgeOnRealGround(int seed) {
        return new TeamMess(Mess.of(seed), new Random(7919L * seed))
                .onRealGround()
                .judge();
    }

    private static String judgeTeam(int seed) {
        return Mess.of(seed).judgeTeam(new Random(1_000_003L * seed));
    }

    private static void soak(int scenes, IntFunction<String> judge) {
        int first = Integer.getInteger("sweepguard.firstSeed", 0);
        Map<String, Integer> outcomes = new TreeMap<>();
        var failures = new AssertionError("some scenes fail");
        for (int seed = first; seed < first + scenes; seed++) {
            try {
                outcomes.merge(judge.apply(seed), 1, Integer::sum);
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

    /** In five, a corner had only a glimpse of a lane's tip. Then an assignment's parts overlap by rounding, and ground is narrower than one lane. */
    @ParameterizedTest
    @ValueSource(ints = {187, 347, 477, 753, 945, 1131, 1857})
    void scenesThatOnceFailedGetASoundTeamPlan(int seed) {
        assertThat(judgeTeam(seed)).isEqualTo(Mess.PLANNED);
    }

    /** The likeliest ground is out of reach behind walls; a hairline of ground, and one of an obstacle, are left by rounding. */
    @ParameterizedTest
    @ValueSource(ints = {197, 1108, 368, 1227})
    void scenesThatOnceFailedGetASoundPlanOnRealGround(int seed) {
        assertThat(judgeOnRealGround(seed)).isEqualTo(Mess.PLANNED);
    }
}
