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
    /** A line's best probability; or, if it has a duration in seconds, how long a team takes to keep a promise. With a time limit, a team has a chance of success. */
    public record Point(
            int robots, double probability, OptionalDouble heading, OptionalDouble duration, OptionalDouble success) {}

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
                                point.optional("durationS"),
                                point.optional("successProbability")))
                        .sorted(Comparator.comparingInt(Point::robots))
                        .toList(),
                read.list("warnings", String.class));
    }

    public boolean ofTeams() {
        return points.stream().anyMatch(point -> point.duration.isPresent());
    }

    public boolean ofChances() {
        return points.stream().anyMatch(point -> point.success.isPresent());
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
                    point.duration.ifPresent(seconds -> json.put("durationS", seconds));
                    point.success.ifPresent(chance -> json.put("successProbability", chance));
                    return json;
                })
                .toList();
        return new JsonObject().put("points", written).put("warnings", warnings).toString();
    }
}
