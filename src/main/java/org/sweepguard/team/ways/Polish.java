package org.sweepguard.team.ways;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.job.Workers;
import org.sweepguard.space.Plane;
import org.sweepguard.team.lanes.Bands;
import org.sweepguard.team.lanes.Lane;
import org.sweepguard.team.lanes.Polylines;
import org.sweepguard.team.ways.Smoothing.Stop;

/**
 * Final routes, as they will be walked.
 *
 * @param graph its lanes are fixed, and take in the turns
 * @param routes through that graph, one for each that was given
 */
@Internal
public record Polish(LaneGraph graph, List<int[]> routes) {
    /** Metres. A shorter lane has no direction to keep, and stays as it is. */
    private static final double SPECK = 1e-3;

    /** Polishes some routes, none of which is empty, that between them walk all of a graph's lanes. */
    public static Polish of(LaneGraph graph, List<int[]> routes, Spurs spurs, Job job) {
        List<List<Stroke>> smooth = Workers.map(routes, job, (route, worker) -> smoothed(graph, route, worker));
        List<Stroke> strokes =
                spurs.addedTo(smooth.stream().flatMap(List::stream).toList(), graph.ways(), job);
        List<Lane> lanes = strokes.stream()
                .map(stroke -> Lane.fixed(stroke.bands(), stroke.line().toArray(Coordinate[]::new)))
                .toList();
        var polished = new ArrayList<int[]>();
        int first = 0;
        for (List<Stroke> route : smooth) {
            polished.add(IntStream.range(first, first + route.size())
                    .map(lane -> 2 * lane)
                    .toArray());
            first += route.size();
        }
        return new Polish(
                graph.polished(lanes, strokes.stream().mapToInt(Stroke::piece).toArray()), polished);
    }

    private static List<Stroke> smoothed(LaneGraph laid, int[] route, Job job) {
        LaneGraph taut = laid.with(Tightening.of(laid, route, job), i -> route[i] / 2);
        var strokes = new ArrayList<Stroke>();
        var smoothing = new Smoothing(laid.ways(), taut.piece(0));
        for (int i = 0; i < route.length; i++) {
            job.tick();
            Lane lane = taut.lanes().get(i);
            int end = 2 * i + route[i] % 2;
            int before = i == 0 ? end : 2 * i - 1 - route[i - 1] % 2;
            if (taut.needsTransfer(before, end)) {
                keep(smoothing.finish(), taut.piece(i - 1), strokes);
                smoothing = new Smoothing(laid.ways(), taut.piece(i));
                before = end;
            }
            boolean staysPut = before == end
                    || (laid.goesStraightOn(route[i - 1] ^ 1, route[i]) && taut.apart(before, end) < Polylines.SAME);
            for (Coordinate point : staysPut ? List.of(taut.point(end)) : taut.find(before, end)) {
                smoothing.extend(point, List.of(), lane.bands());
            }
            List<Coordinate> points = taut.from(end);
            if (lane.length() < SPECK) {
                keep(smoothing.finish(), taut.piece(i), strokes);
                strokes.add(new Stroke(points, lane.bands(), taut.piece(i)));
                smoothing = new Smoothing(laid.ways(), taut.piece(i));
                continue;
            }
            for (int vertex = 1; vertex < points.size(); vertex++) {
                smoothing.extend(points.get(vertex), Room.of(lane, end % 2 == 0, points, vertex), lane.bands());
            }
        }
        keep(smoothing.finish(), taut.piece(route.length - 1), strokes);
        return strokes;
    }

    /**
     * Keeps each step that has rooms to cross, and the turns between them. A longer way is a transit, and is left to be
     * found again, all but the short steps that lead off a lane.
     */
    private static void keep(List<Stop> stops, int piece, List<Stroke> strokes) {
        for (int from = 1, to; from < stops.size(); from = to) {
            double metres = 0;
            for (to = from; to < stops.size() && stops.get(to).rooms().isEmpty(); to++) {
                metres += Plane.distance(stops.get(to - 1).at(), stops.get(to).at());
            }
            boolean transit =
                    metres > Move.LONGEST_TURN * stops.get(from).bands().gap();
            to = Math.max(to, from + 1);
            for (int i = from; i < to; i++) {
                Coordinate[] step = {stops.get(i - 1).at(), stops.get(i).at()};
                Bands bands = stops.get(i).bands();
                double length = Plane.distance(step[0], step[1]);
                if (!transit || ((i == from || i == to - 1) && length < Smoothing.NEAR)) {
                    Polylines.inEqualParts(step, (int) Math.ceil(length / bands.length()))
                            .forEach(part -> strokes.add(new Stroke(List.of(part), bands, piece)));
                }
            }
        }
    }
}
