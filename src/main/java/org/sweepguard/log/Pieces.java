package org.sweepguard.log;

import static org.sweepguard.log.Trail.SHORT_STEP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.sweepguard.collect.Chains;
import org.sweepguard.collect.Order;
import org.sweepguard.job.Job;

/** Joins the pieces of one walk, wherever it was cut: between lines, tracks, features or files. */
final class Pieces {
    /** Metres within which two ends are one place. */
    private static final double SAME = 0.02;

    /** Seconds by which a piece may repeat the end of the one before. */
    private static final double OVERLAP = 30;

    /** Seconds up to which a long step between two pieces may be one of the log's usual steps. */
    private static final double LONGEST_BEAT = 120;

    /** Seconds after which a log that starts elsewhere is another search. */
    private static final double LONGEST_BREAK = 1200;

    /** Metres that a second counts as, when a piece is chosen: so many that wander cannot put pieces out of order. */
    private static final double SECOND = 10;

    /** Of the pieces that start after one ends, so many are tried. */
    private static final int NEXT = 256;

    /** Steps at a piece's end that tell how long they usually are. */
    private static final int FEW = 5;

    /** Fixes of which a thinned copy keeps at least one. */
    private static final int RETRACED = 64;

    private final List<Trail> pieces;
    private final List<Log> logs;
    private final Coordinate[] places;
    private final double[] times;
    private final Chains chains;

    private record Sequel(int end, int start, double cost) {}

    private Pieces(List<Trail> pieces, List<Log> logs) {
        this.pieces = pieces;
        this.logs = logs;
        places = new Coordinate[2 * pieces.size()];
        times = new double[places.length];
        for (int end = 0; end < places.length; end++) {
            Trail piece = pieces.get(end / 2);
            int fix = end % 2 * (piece.size() - 1);
            places[end] = new Coordinate(piece.x[fix], piece.y[fix]);
            times[end] = end % 2 == 0 ? piece.start() : piece.end();
        }
        chains = new Chains(pieces.size());
    }

    /** The lines of the logs, each running forward in time. Lone fixes that follow one another make a line. */
    static List<Trail> of(List<Log> logs) {
        var trails = new ArrayList<Trail>();
        for (int rank = 0; rank < logs.size(); rank++) {
            var lone = new ArrayList<Trail>();
            for (Trail line : lines(logs.get(rank), rank)) {
                if (line.size() == 2 && line.metres(1) == 0) {
                    lone.add(line.part(0, 1));
                } else {
                    addLone(lone, trails);
                    trails.add(line);
                }
            }
            addLone(lone, trails);
        }
        trails.replaceAll(trail -> trail.end() < trail.start() ? trail.reversed() : trail);
        return trails;
    }

    private static void addLone(List<Trail> lone, List<Trail> trails) {
        if (!lone.isEmpty()) {
            trails.add(Trail.joined(lone));
            lone.clear();
        }
    }

    private static List<Trail> lines(Log log, int rank) {
        var lines = new ArrayList<Trail>();
        double[] given = log.times();
        int first = 0;
        for (int part = 0; part < log.lines().getNumGeometries(); part++) {
            for (Object line : LinearComponentExtracter.getLines(log.lines().getGeometryN(part))) {
                Coordinate[] points = ((LineString) line).getCoordinates();
                var trail = new Trail(
                        new double[points.length],
                        new double[points.length],
                        new double[points.length],
                        new int[points.length]);
                for (int i = 0; i < points.length; i++, first++) {
                    trail.x[i] = points[i].x;
                    trail.y[i] = points[i].y;
                    trail.times[i] = given == null || !Double.isFinite(given[first]) ? Double.NaN : given[first];
                    trail.logs[i] = rank;
                }
                if (points.length > 0) {
                    lines.add(trail);
                }
            }
        }
        return lines;
    }

    static List<Trail> joined(List<Trail> pieces, List<Log> logs, Job job) {
        var all = new Pieces(pieces, logs);
        all.linkByTime(all::follows, job);
        all.chains.linkNearest(all.places, SHORT_STEP, (a, b) -> a % 2 != b % 2 && all.meet(a, b), job::tick);
        all.chains.linkNearest(all.places, SAME, all::meet, job::tick);
        return all.chains.all().stream()
                .map(all::walk)
                .filter(walk -> walk.size() > 1)
                .toList();
    }

    /** Groups the unbroken trails that may be one searcher's, with a jump or a drive between each and the next. */
    static List<List<Trail>> outings(List<Trail> trails, List<Log> logs, Job job) {
        var all = new Pieces(trails, logs);
        all.linkByTime((end, start) -> all.times[start] - all.times[end] <= LONGEST_BREAK, job);
        return all.chains.all().stream()
                .map(chain -> Arrays.stream(chain)
                        .mapToObj(end -> trails.get(end / 2))
                        .toList())
                .toList();
    }

    private void linkByTime(Chains.Fit fit, Job job) {
        int[] timed = IntStream.range(0, pieces.size())
                .filter(piece -> !Double.isNaN(times[2 * piece]))
                .toArray();
        double[] starts =
                Arrays.stream(timed).mapToDouble(piece -> times[2 * piece]).toArray();
        int[] order = Order.of(starts);
        Arrays.sort(starts);
        var sequels = new ArrayList<Sequel>();
        for (int piece : timed) {
            job.tick();
            int end = 2 * piece + 1;
            int found = Arrays.binarySearch(starts, Math.nextUp(Math.max(times[end - 1], times[end] - OVERLAP)));
            int from = found < 0 ? -found - 1 : found;
            IntStream.range(from, Math.min(starts.length, from + NEXT))
                    .map(i -> 2 * timed[order[i]])
                    .filter(start -> areAlike(end, start) && times[start + 1] > times[end] && fit.allows(end, start))
                    .mapToObj(start ->
                            new Sequel(end, start, apart(end, start) + SECOND * Math.max(0, times[start] - times[end])))
                    .sorted(Comparator.comparingDouble(Sequel::cost))
                    .limit(4)
                    .forEach(sequels::add);
        }
        sequels.sort(Comparator.comparingDouble(Sequel::cost));
        sequels.forEach(sequel -> chains.link(sequel.end, sequel.start));
    }

    /** Metres to a start from an end or, if they overlap in time, from where that piece was at the start. */
    private double apart(int end, int start) {
        Trail piece = pieces.get(end / 2);
        int fix = piece.size() - 1;
        while (fix > 0 && piece.times[fix] > times[start]) {
            fix--;
        }
        return Math.hypot(piece.x[fix] - places[start].x, piece.y[fix] - places[start].y);
    }

    private boolean follows(int end, int start) {
        double metres = apart(end, start);
        double seconds = times[start] - times[end];
        return metres <= SHORT_STEP
                || (seconds > 0 && seconds <= LONGEST_BEAT && metres <= 2 * longestStep(end, start));
    }

    /** Without times, pieces belong together if they share an end, or lack just one of their short steps between them. */
    private boolean meet(int end, int other) {
        double metres = places[end].distance(places[other]);
        if (!areAlike(end, other)
                || !Double.isNaN(times[end])
                || !Double.isNaN(times[other])
                || isRetraced(end, other)
                || isRetraced(other, end)) {
            return false;
        }
        if (metres <= SAME) {
            return true;
        }
        double step = longestStep(end, other);
        return !log(end).exact() && step <= SHORT_STEP && metres <= 2 * step;
    }

    /** Whether one piece sets out along the last fixes of another, as a copy of it would. */
    private boolean isRetraced(int end, int other) {
        Trail piece = pieces.get(end / 2);
        int second = end % 2 == 0 ? 1 : piece.size() - 2;
        if (piece.size() < 2 || piece.metres(Math.max(1, second + end % 2)) < 1) {
            return false;
        }
        Trail along = pieces.get(other / 2);
        return IntStream.range(1, Math.min(RETRACED, along.size()))
                .map(i -> other % 2 == 0 ? i : along.size() - 1 - i)
                .anyMatch(fix -> Math.hypot(along.x[fix] - piece.x[second], along.y[fix] - piece.y[second]) <= SAME);
    }

    private boolean areAlike(int end, int other) {
        return log(end).sensor() == log(other).sensor()
                && log(end).exact() == log(other).exact();
    }

    private Log log(int end) {
        return logs.get(pieces.get(end / 2).logs[0]);
    }

    private double longestStep(int end, int other) {
        double longest = 0;
        for (int one : new int[] {end, other}) {
            Trail piece = pieces.get(one / 2);
            for (int i = 1; i <= FEW && i < piece.size(); i++) {
                longest = Math.max(longest, piece.metres(one % 2 == 0 ? i : piece.size() - i));
            }
        }
        return longest;
    }

    private Trail walk(int[] chain) {
        var parts = new ArrayList<Trail>();
        for (int i = 0; i < chain.length; i++) {
            Trail piece = pieces.get(chain[i] / 2);
            int first = 0;
            while (i > 0
                    && chain[i] % 2 == 0
                    && first + 1 < piece.size()
                    && piece.times[first] < times[chain[i - 1] ^ 1]) {
                first++;
            }
            parts.add(chain[i] % 2 == 0 ? piece.part(first, piece.size()) : piece.reversed());
        }
        return Trail.joined(parts);
    }
}
