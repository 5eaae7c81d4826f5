package org.sweepguard.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiLineString;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.log.Log;
import org.sweepguard.log.Logs;
import org.sweepguard.sensor.Sensor;
import org.sweepguard.sight.Lines;
import org.sweepguard.sight.Sight;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.terrain.Zones;

/** The parts of some tracks that count as searching. Immutable. */
@Internal
public final class Searched {
    public static final Searched NOTHING = new Searched(List.of(), List.of());

    /** For each track, its lines as x, y pairs. */
    private final List<List<double[]>> lines;

    private final List<Lines> bySensor;

    private Searched(List<List<double[]>> lines, List<Lines> bySensor) {
        this.lines = lines;
        this.bySensor = bySensor;
    }

    /** Warns of what is left out. A timed stretch above {@code maxSpeed}, in metres per second, does not count. */
    public static Searched of(List<Track> tracks, double maxSpeed, FreeSpace space, Job job) {
        requireNear(tracks, space.bounds());
        job.progress("Cleaning the tracks", 0.1);
        var bySensor = new ArrayList<Lines>();
        var logs = new ArrayList<Log>();
        for (Track track : tracks) {
            int sensor = IntStream.range(0, bySensor.size())
                    .filter(i -> areAlike(bySensor.get(i).sensor(), track.sensor))
                    .findFirst()
                    .orElse(bySensor.size());
            if (sensor == bySensor.size()) {
                bySensor.add(new Lines(new ArrayList<>(), track.sensor));
            }
            logs.add(new Log(track.lines, track.times, track.exact, sensor, swath(track.sensor)));
        }
        Logs.Counted counted = Logs.searched(logs, maxSpeed, space.ways().bounds(), job);
        for (int i = 0; i < logs.size(); i++) {
            bySensor.get(logs.get(i).sensor()).xy().addAll(counted.begun().get(i));
        }
        return new Searched(counted.own(), bySensor);
    }

    /** A sensor is a function, so it is known by its values. */
    private static boolean areAlike(Sensor one, Sensor other) {
        double swath = swath(one);
        return DoubleStream.of(0, 0.25, 0.5, 1, 2)
                        .allMatch(share -> one.detection(share * swath) == other.detection(share * swath))
                && swath == swath(other);
    }

    /** The metres across which a sensor gives at least half its best. */
    static double swath(Sensor sensor) {
        return 2 * sensor.endGap(sensor.detection(0) / 2);
    }

    private static void requireNear(List<Track> tracks, Envelope bounds) {
        Geometry box = Polygons.FACTORY.toGeometry(bounds);
        double nearest = Double.POSITIVE_INFINITY;
        for (Track track : tracks) {
            if (!(track.sensor.detection(0) > 0)) {
                throw new InputException(
                        "positionError", "it is beyond the range of a track's sensor; make it smaller.");
            }
        }
        for (Track track : tracks) {
            if (track.lines.getDimension() > 0
                    && track.lines.getEnvelopeInternal().getDiameter() > 0) {
                double distance = bounds.covers(track.lines.getEnvelopeInternal()) ? 0 : box.distance(track.lines);
                if (distance <= swath(track.sensor)) {
                    return;
                }
                nearest = Math.min(nearest, distance);
            }
        }
        if (nearest == Double.POSITIVE_INFINITY) {
            throw new InputException("walked", "it holds no line; give the tracks that were searched.");
        }
        throw new InputException(
                "walked",
                String.format(
                        Locale.ROOT,
                        "no track comes within %s of the area; check that these are the right tracks, in the right CRS.",
                        nearest < 2000 ? (int) nearest + " m" : (long) (nearest / 1000) + " km"));
    }

    /** These and the lines of a plan, as x, y pairs, which count just as they will once they have been walked. */
    public Searched and(List<double[]> planned, Sensor sensor, FreeSpace space, Job job) {
        var log = new Log(Polygons.lines(planned), null, true, 0, swath(sensor));
        List<double[]> counted = Logs.searched(List.of(log), 1, space.ways().bounds(), job.quiet())
                .begun()
                .get(0);
        return new Searched(
                Stream.concat(lines.stream(), Stream.of(counted)).toList(),
                Stream.concat(
                                bySensor.stream().filter(other -> !areAlike(other.sensor(), sensor)),
                                Stream.of(new Lines(
                                        Stream.concat(alike(sensor).stream(), counted.stream())
                                                .toList(),
                                        sensor)))
                        .toList());
    }

    /** The lines that were searched with such a sensor. */
    private List<double[]> alike(Sensor sensor) {
        return bySensor.stream()
                .filter(some -> areAlike(some.sensor(), sensor))
                .flatMap(some -> some.xy().stream())
                .toList();
    }

    /** One for each track. */
    public List<MultiLineString> lines() {
        return lines.stream().map(Polygons::lines).toList();
    }

    /** What they give a free space in which a probability is promised. */
    public Sight sight(FreeSpace space, Zones zones, double promise, Job job) {
        return new Sight(space.ways(), bySensor, zones, promise, job);
    }

    /** For each sensor, the metres between lanes that keep a promise, or less if its sensor fades sooner. */
    DoubleStream spacings(double promise) {
        return bySensor.stream()
                .map(Lines::sensor)
                .mapToDouble(sensor ->
                        sensor.endGap(promise) > 0 ? Math.min(swath(sensor), sensor.gap(promise)) : swath(sensor));
    }
}
