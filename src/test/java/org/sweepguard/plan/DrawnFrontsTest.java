package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sweepguard.plan.Scene.box;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.job.InputException;

class DrawnFrontsTest {
    private static final Scene FIELD = Scene.of(box(0, 0, 400, 300), box(150, 100, 200, 180));

    @Test
    void theFrontierPassesThroughEachLineInTurn() {
        Sweep sweep = Sweeps.fronts("-10 -10, -10 310", "250 310, 300 150, 250 -10", "410 -10, 410 310");
        Plan plan = Referee.judge(FIELD, sweep, false);
        Geometry middle = Scene.wkt("LINESTRING(250 310, 300 150, 250 -10)").intersection(FIELD.area());
        assertThat(plan.frontiersAt(List.of(1.0))).singleElement().satisfies(stretch -> {
            assertThat(stretch.length()).isCloseTo(middle.getLength(), within(1e-6));
            assertThat(middle.buffer(1e-6).covers(stretch.line())).isTrue();
        });
    }

    @Test
    void linesDrawnAlongTheAreasOwnEdgesReachAllOfIt() {
        assertThat(Referee.judge(FIELD, Sweeps.fronts("0 0, 0 300", "400 0, 400 300"), false)
                        .robots())
                .isEqualTo(FIELD.plan(Sweeps.linear(90)).robots());
    }

    @Test
    void linesMayTurnAboutAPointOutsideTheGround() {
        Plan plan =
                Referee.judge(FIELD, Sweeps.fronts("-20 -20, -20 900", "-20 -20, 700 700", "900 -20, -20 -20"), false);
        assertThat(plan.robots())
                .isEqualTo(FIELD.plan(Sweeps.radial(-20, -20, 0)).robots());
    }

    @Test
    void aDeepBayIsFollowedWithoutFolding() {
        Sweep bay = Sweeps.fronts(
                "-200 -50, -200 30, -20 40, -20 70, -200 80, -200 350",
                "450 -50, 450 200, 900 210, 900 220, 450 230, 450 350");
        assertThat(Referee.judge(FIELD, bay, true).pieces()).isEqualTo(1);
    }

    @Test
    void closedLinesSweepOutFromAShoreAsFullRings() {
        Sweep out = Sweeps.fronts(
                "160 110, 190 110, 190 170, 160 170, 160 110", "-150 -100, -150 400, 550 400, 550 -100, -150 -100");
        Scene lake = Scene.of(FIELD.area(), box(150, 100, 200, 180), box(300, 50, 320, 90));
        for (Sweep sweep : List.of(out, Sweeps.reversed(out))) {
            assertThat(Referee.judge(lake, sweep, false).cells())
                    .anyMatch(cell -> cell.ground().getNumInteriorRing() == 1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -10 -10, 410 310 / -10 310, 410 -10                    | cross or touch at 200.00 150.00
            -10 -10, -10 310 / 410 -10, 410 310 / 200 -10, 200 310 | from line 2 to line 3 the sweep would pass the ground at 305.00 150.00 twice
            -10 -10, -10 310 / 390 -10, 390 310                    | never reaches the free ground at
            -10 10, -10 310 / 410 10, 410 310                      | never reaches the free ground at
            0 20, 0 310                                            | across the whole width
            0 -10, 0 200, 50 100, 50 310                           | pass the same ground twice at 50.00 100.00
            0 0, 0 900 / 0 0, 900 0                                | meet on the free ground at 0.00 0.00
            5 5, 5 5                                               | line 1 has no length
            """)
    void aBadScheduleIsRefusedWithAPlace(String lines, String message) {
        assertThatThrownBy(() -> FIELD.plan(Sweeps.fronts(lines.split("/"))))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("fronts: ")
                .hasMessageContaining(message);
    }
}
