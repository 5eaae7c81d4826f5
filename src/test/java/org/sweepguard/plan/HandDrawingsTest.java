package org.sweepguard.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.plan.HandDrawing.Hand;
import org.sweepguard.plan.HandDrawing.Valley;
import org.sweepguard.sensor.Sensor;

/** Fronts as people draw them. After a change to the blending, run it with {@code -Dsweepguard.seedFactor=50}. */
class HandDrawingsTest {
    /** Of each valley by each hand; {@code -Dsweepguard.seedFactor=50} makes a long soak of it. */
    private static final int SEEDS = 2 * Integer.getInteger("sweepguard.seedFactor", 1);

    private static final double PROMISE = 0.8;

    @Test
    void nearlyAllArePlannedAndEveryPlanIsSound() {
        var refusals = new ArrayList<String>();
        int drawings = 0;
        for (Valley valley : Valley.values()) {
            for (Hand hand : Hand.values()) {
                var seeds = new Random((valley + " " + hand).hashCode());
                for (int seed = 0; seed < SEEDS; seed++) {
                    var random = new Random(seeds.nextLong());
                    HandDrawing drawing = HandDrawing.of(valley, hand, random);
                    String name = valley + " " + hand + " " + seed;
                    try {
                        if (!drawing.linesCross()) {
                            drawings++;
                            judge(
                                    drawing.scene(),
                                    drawing.sweep(random.nextBoolean()),
                                    Scene.SENSOR,
                                    random.nextInt(4) == 0);
                        }
                    } catch (InputException refused) {
                        refusals.add(name + ": " + refused.getMessage());
                    } catch (AssertionError wrong) {
                        throw new AssertionError(name, wrong);
                    }
                }
            }
        }
        System.out.println(drawings - refusals.size() + " of " + drawings + " hand drawings were planned soundly");
        assertThat(refusals).hasSizeLessThanOrEqualTo(drawings / 20);
    }

    @ParameterizedTest
    @CsvSource({
        "fronts-bank-to-bank, 40",
        "fronts-freehand, 40",
        "fronts-horseshoe, 40",
        "fronts-river, 40",
        "fronts-2000-vertices, 64"
    })
    void drawingsThatWereOnceRefusedOrSlowArePlanned(String name, double sweepWidth) throws IOException {
        HandDrawing drawing = read(name);
        assertThat(judge(drawing.scene(), drawing.sweep(false), Sensor.exponential(2 / sweepWidth), false))
                .noneMatch(warning -> warning.contains("sight"));
    }

    @Test
    void aFrontRoundACornerWarnsOfAPlaceThatIsOutOfSight() throws IOException {
        HandDrawing drawing = read("front-round-corner");
        Sensor sensor = Sensor.gaussian(64);
        Job job = Job.silent();
        var search = new Search(drawing.scene().space(job), drawing.sweep(false), sensor, false);
        var sightings =
                new Sightings(Planner.plan(search, new Goal.Probability(PROMISE), 1, job), drawing.scene(), sensor);
        assertThat(job.warnings()).hasSize(1);
        Matcher warning = Pattern.compile("line of sight to the ground at (\\S+) (\\S+), .* only ([\\d.]+)\\. ")
                .matcher(job.warnings().get(0));
        assertThat(warning.find()).isTrue();
        var place = new Coordinate(Double.parseDouble(warning.group(1)), Double.parseDouble(warning.group(2)));
        assertThat(sightings.detection(place))
                .isLessThan(PROMISE)
                .isCloseTo(Double.parseDouble(warning.group(3)), within(0.03));
    }

    @Test
    void aTeamIsWarnedOfTheSameCorner() throws IOException {
        HandDrawing drawing = read("front-round-corner");
        Job job = Job.silent();
        var search = new Search(drawing.scene().space(job), drawing.sweep(false), Sensor.gaussian(64), false);

        Planner.plan(search, Team.of(2), PROMISE, 1, job);

        assertThat(job.warnings()).singleElement().asString().contains("straight lines of sight");
    }

    /** Returns the warnings. */
    private static List<String> judge(Scene scene, Sweep sweep, Sensor sensor, boolean redeploy) {
        Job job = Job.silent();
        var search = new Search(scene.space(job), sweep, sensor, redeploy);
        Plan plan = Planner.plan(search, new Goal.Probability(PROMISE), 1.5, job);
        new Referee(plan, search, scene.free(), 1.5).checkAll();
        if (job.warnings().stream().noneMatch(warning -> warning.contains("sight"))) {
            assertThat(new Sightings(plan, scene, sensor).worst(scene.free(), 100))
                    .isGreaterThan(PROMISE - 0.002);
        }
        return job.warnings();
    }

    /** A file has a shape on each line: the area, then obstacles and fronts. */
    private static HandDrawing read(String name) throws IOException {
        try (InputStream file = HandDrawingsTest.class.getResourceAsStream("drawings/" + name + ".wkt")) {
            List<Geometry> shapes = new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(Scene::wkt)
                    .map(GeometryFixer::fix)
                    .toList();
            return new HandDrawing(
                    new Scene(
                            shapes.get(0),
                            shapes.stream()
                                    .skip(1)
                                    .filter(shape -> shape.getDimension() == 2)
                                    .toList()),
                    shapes.stream()
                            .filter(LineString.class::isInstance)
                            .map(LineString.class::cast)
                            .toList());
        }
    }
}
