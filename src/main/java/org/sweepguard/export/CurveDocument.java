package org.sweepguard.export;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sweepguard.job.Internal;

/** The curve that users get, in rising order of robots. The one place that spells its keys. */
@Internal
public record CurveDocument(List<Point> points, List<String> warnings) implements Document {
    /** A line's best probability; or, if it has a duration in seconds, how long a team takes to keep a promise. */
    public record Point(int robots, double probability, OptionalDouble heading, OptionalDouble duration) {}

    /** Reads what {@link #json} wrote, for released callers. A point that lacks a figure is refused. */
    public static CurveDocument parse(String json) {
        JsonReader.Fields read = JsonReader.fields(json);
        return new CurveDocument(
                read.list("points", Map.class).stream()
                        .map(JsonReader.Fields::new)
                        .map(point -> new Point(
                                (int) point.number("robots"),
                                point.number("probability"),
                                point.optional("heading"),
                                point.optional("durationS")))
                        .sorted(Comparator.comparingInt(Point::robots))
                        .toList(),
                read.list("warnings", String.class));
    }

    public boolean ofTeams() {
        return points.stream().anyMatch(point -> point.duration.isPresent());
    }

    /** The same with earlier warnings put first. */
    public CurveDocument after(List<String> earlier) {
        return new CurveDocument(
                points, Stream.concat(earlier.stream(), warnings.stream()).toList());
    }

    @Override
    public String json() {
        List<JsonObject> written = points.stream()
                .map(point -> {
                    var json = new JsonObject()
                            .put("robots", point.robots)
                            .put("probability", point.probability)
                            .put("heading", point.heading);
                    return point.duration.isPresent() ? json.put("durationS", point.duration) : json;
                })
                .toList();
        return new JsonObject().put("points", written).put("warnings", warnings).toString();
    }
}
