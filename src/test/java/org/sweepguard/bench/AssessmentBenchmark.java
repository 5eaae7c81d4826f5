package org.sweepguard.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.assess.Track;
import org.sweepguard.gis.Site;
import org.sweepguard.gis.SiteInputs;
import org.sweepguard.io.InputFiles;
import org.sweepguard.io.Selection;
import org.sweepguard.job.Job;
import org.sweepguard.plan.Assessment;
import org.sweepguard.plan.Goal;
import org.sweepguard.plan.Logbook;
import org.sweepguard.plan.Plan;
import org.sweepguard.plan.Planner;
import org.sweepguard.plan.Search;
import org.sweepguard.plan.Sweep;
import org.sweepguard.plan.Team;
import org.sweepguard.plan.Walked;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.space.FreeSpace;

/** A day of 50 searchers at one point a second, against the full line plan of the same ground. */
public final class AssessmentBenchmark {
    private static final Sensor SENSOR = Sensor.exponentialOfWidth(64);
    private static final int SEARCHERS = 50;
    private static final int POINTS = 28_000;
    private static final int RUNS = 7;

    private final Site site;

    private AssessmentBenchmark(Site site) {
        this.site = site;
    }

    /** Takes the files of the area and the obstacles. */
    public static void main(String[] files) {
        var inputs = new SiteInputs(
                read("area", files[0]), null, List.of(read("obstacles", files[1])), null, null, 0, null, null, null);
        var benchmark = new AssessmentBenchmark(new Site(inputs, Job.silent()));
        Walked day = benchmark.day();
        double plan = seconds(benchmark::linePlan);
        double assessment = seconds(() -> benchmark.assess(day));
        System.out.printf(
                "Line plan %.2f s; assessment %.2f s, %.1f times as long%n", plan, assessment, assessment / plan);
    }

    static SimpleFeatureCollection read(String input, String file) {
        return InputFiles.readOne(
                new Selection(input, List.of(Path.of(file)), List.of(), null, null, null), System.err::println);
    }

    private Search search(double heading) {
        FreeSpace space = FreeSpace.of(site.area(), site.obstacles(), 0, 0, Job.silent());
        return new Search(space, new Sweep.Linear(OptionalDouble.of(heading), false), SENSOR, false);
    }

    /** Teams of five search the ground in turn, each on its own heading, with 3 m of wander and a rest every two hours. */
    private Walked day() {
        var tracks = new ArrayList<Track>();
        for (int heading = 0; tracks.size() < SEARCHERS; heading += 18) {
            for (Geometry route : Logbook.swept(Planner.plan(search(heading), Team.of(5), 0.8, 1, Job.silent()))) {
                var log = new Logbook(route.getCoordinate(), 1, 3, 30 * (tracks.size() % 2), tracks.size());
                while (log.times().length < POINTS) {
                    log.walk(route, 7200);
                }
                tracks.add(log.first(POINTS, SENSOR));
            }
        }
        return new Walked(tracks);
    }

    private List<?> linePlan() {
        Plan plan = Planner.plan(search(90), new Goal.Probability(0.8), 1, Job.silent());
        return List.of(plan.summary(true), plan.cells(), plan.frontiers(20));
    }

    private List<?> assess(Walked day) {
        Assessment found = Assessment.of(search(90).space(), day, 0.8, Job.silent());
        return List.of(found.summary(), found.bands(), found.searched());
    }

    /** The median. */
    private static double seconds(Supplier<List<?>> work) {
        return IntStream.range(0, RUNS)
                .mapToDouble(run -> {
                    long start = System.nanoTime();
                    List<?> unused = work.get();
                    return (System.nanoTime() - start) / 1e9;
                })
                .sorted()
                .toArray()[RUNS / 2];
    }
}
