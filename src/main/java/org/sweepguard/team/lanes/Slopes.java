package org.sweepguard.team.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.sweepguard.job.Job;
import org.sweepguard.space.Interior;
import org.sweepguard.terrain.Pace;
import org.sweepguard.terrain.Zones;

/**
 * Samples of hilly ground, each with the seconds that its lanes would take in each direction. From those it estimates the
 * lanes of any part of the ground, which sway as its contours do on the whole. Immutable.
 */
final class Slopes {
    /** Degrees between the directions that are tried, of which half a turn has so many. */
    private static final int DEGREES = 5;

    private static final int DIRECTIONS = 180 / DEGREES;

    /** Headings are tried at every third direction, and lanes may leave theirs by so many. */
    private static final int HEADING_STEP = 3;

    private static final int MOST_SWAY = 9;
    private static final int SWAYS = 2 * MOST_SWAY + 1;
    private static final int MOST_SAMPLES = 4000;

    /** Lanes go straight for so many gaps at least, and a bend must save this share of that. */
    private static final double STRAIGHT = 1.5;

    private static final double BEND = 0.04;

    /** What a patch's outline costs besides its turns, in lanes as long as the patch: those run on past it. */
    private static final double OVERRUN = 1.4;

    /** The heading of some lanes in compass degrees, and about the seconds that they and their turns take. */
    record Fit(int heading, double seconds) {}

    private final List<Coordinate> points = new ArrayList<>();
    private final List<float[]> seconds = new ArrayList<>();
    private final double step;
    private final double gap;
    private final double straight;

    Slopes(List<Need> needs, Envelope box, Pace pace, Job job) {
        gap = needs.get(0).spacing().gap();
        step = Math.max(Math.min(gap / 2, box.getDiameter() / 16), Math.sqrt(box.getArea() / MOST_SAMPLES));
        straight = Math.max(STRAIGHT * gap, 2 * step);
        List<Interior> grounds =
                needs.stream().map(need -> new Interior(need.ground())).toList();
        for (double y = box.getMinY() + step / 2; y < box.getMaxY(); y += step) {
            job.poll();
            for (double x = box.getMinX() + step / 2; x < box.getMaxX(); x += step) {
                var point = new Coordinate(x, y);
                IntStream.range(0, needs.size())
                        .filter(need -> grounds.get(need).holds(point))
                        .findFirst()
                        .ifPresent(need -> add(point, needs.get(need), pace));
            }
        }
    }

    private void add(Coordinate point, Need need, Pace pace) {
        Zones zones = pace.terrain().zones();
        double x = point.x;
        double y = point.y;
        Coordinate rise = pace.terrain().gradient(point);
        if (rise.isValid()) {
            double metres = step * step / (need.spacing().gap() * zones.widthFactor(x, y) * zones.speedFactor(x, y));
            float[] own = new float[DIRECTIONS];
            for (int direction = 0; direction < DIRECTIONS; direction++) {
                double radians = Math.toRadians(DEGREES * direction);
                own[direction] =
                        (float) (metres * pace.across(rise.x * Math.sin(radians) + rise.y * Math.cos(radians)));
            }
            points.add(point);
            seconds.add(own);
        }
    }

    int[] all() {
        return IntStream.range(0, points.size()).toArray();
    }

    Coordinate point(int sample) {
        return points.get(sample);
    }

    double area(int[] samples) {
        return samples.length * step * step;
    }

    /** The seconds with each sample in its best direction, as a share of those with each in its worst. */
    double bestShare() {
        double best = 0;
        double worst = 0;
        for (float[] own : seconds) {
            var range = IntStream.range(0, DIRECTIONS).mapToDouble(i -> own[i]).summaryStatistics();
            best += range.getMin();
            worst += range.getMax();
        }
        return worst > 0 ? best / worst : 1;
    }

    Fit best(int[] samples) {
        return IntStream.range(0, DIRECTIONS / HEADING_STEP)
                .mapToObj(i -> new Course(samples, DEGREES * HEADING_STEP * i).fit())
                .min(Comparator.comparingDouble(Fit::seconds))
                .orElseThrow();
    }

    /** The line that the lanes of a fit follow. */
    List<Coordinate> guide(int[] samples, Fit fit) {
        return new Course(samples, fit.heading).guide();
    }

    /** How lanes at one heading sway through some samples: straight across each band, and as cheaply as can be. */
    private final class Course {
        private final int[] samples;
        private final int heading;
        private final Axes axes;
        private final double first;

        /** Each band's direction, from 0 for the most to the left. */
        private final int[] sways;

        /** The place at which each band starts. */
        private final double[] places;

        private double laneSeconds;

        Course(int[] samples, int heading) {
            this.samples = samples;
            this.heading = heading;
            axes = Axes.at(heading);
            var range = Arrays.stream(samples)
                    .mapToDouble(sample -> axes.progress(points.get(sample)))
                    .summaryStatistics();
            first = range.getMin() - step / 2;
            sways = new int[(int) ((range.getMax() - first) / straight) + 1];
            choose(bandSeconds());
            places = new double[sways.length + 1];
            for (int band = 0; band < sways.length; band++) {
                places[band + 1] = places[band] - straight * Math.tan(radians(sways[band]));
            }
        }

        private static double radians(int sway) {
            return Math.toRadians(DEGREES * (sway - MOST_SWAY));
        }

        /** A lane that sways is longer, and no farther from the next on a frontier. Lanes also end at the sides that they sway through. */
        private double[][] bandSeconds() {
            double[][] bands = new double[sways.length][SWAYS];
            double[] across = new double[sways.length];
            int[] counts = new int[sways.length];
            int leftmost = heading / DEGREES - MOST_SWAY + DIRECTIONS;
            for (int sample : samples) {
                int rank = (int) ((axes.progress(points.get(sample)) - first) / straight);
                double[] band = bands[rank];
                float[] own = seconds.get(sample);
                across[rank] += own[(heading / DEGREES + DIRECTIONS / 2) % DIRECTIONS] * gap / (step * step);
                counts[rank]++;
                for (int sway = 0, at = leftmost % DIRECTIONS; sway < SWAYS; sway++) {
                    band[sway] += own[at];
                    at = at + 1 == DIRECTIONS ? 0 : at + 1;
                }
            }
            for (int sway = 0; sway < SWAYS; sway++) {
                double longer = 1 / Math.cos(radians(sway));
                double aside = straight * Math.abs(Math.tan(radians(sway)));
                for (int band = 0; band < bands.length; band++) {
                    bands[band][sway] = bands[band][sway] * longer + aside * across[band] / Math.max(1, counts[band]);
                }
            }
            return bands;
        }

        /** By Viterbi's method. Each band's figures become the least for it and all before it. */
        private void choose(double[][] bands) {
            double[] bends = new double[bands.length];
            int[] cheapest = new int[bands.length];
            for (int band = 0; band < bands.length; band++) {
                bends[band] = BEND * bands[band][cheapest(bands[band])];
                for (int sway = 0; band > 0 && sway < SWAYS; sway++) {
                    bands[band][sway] +=
                            Math.min(bands[band - 1][sway], bands[band - 1][cheapest[band - 1]] + bends[band]);
                }
                cheapest[band] = cheapest(bands[band]);
            }
            int last = bands.length - 1;
            sways[last] = cheapest[last];
            laneSeconds = bands[last][cheapest[last]];
            for (int band = last - 1; band >= 0; band--) {
                boolean goesOn = bands[band][sways[band + 1]] <= bands[band][cheapest[band]] + bends[band + 1];
                sways[band] = goesOn ? sways[band + 1] : cheapest[band];
            }
        }

        private static int cheapest(double[] band) {
            int cheapest = MOST_SWAY;
            for (int sway = 0; sway < SWAYS; sway++) {
                cheapest = band[sway] < band[cheapest] ? sway : cheapest;
            }
            return cheapest;
        }

        /** Each lane ends in one turn, straight up or down the hill, so the turns add up to the breadth across the lanes. */
        Fit fit() {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            double across = 0;
            for (int sample : samples) {
                double place = axes.place(points.get(sample));
                low = Math.min(low, place);
                high = Math.max(high, place);
                across += seconds.get(sample)[(heading / DEGREES + DIRECTIONS / 2) % DIRECTIONS];
            }
            double laneMetres = area(samples) / gap;
            double turns = (high - low + step) * across / laneMetres;
            double overrun = OVERRUN * sways.length * straight * laneSeconds / laneMetres;
            return new Fit(heading, laneSeconds + turns + overrun);
        }

        List<Coordinate> guide() {
            return IntStream.rangeClosed(0, sways.length)
                    .filter(band -> band == 0 || band == sways.length || sways[band] != sways[band - 1])
                    .mapToObj(band -> axes.point(first + band * straight, places[band]))
                    .toList();
        }
    }
}
