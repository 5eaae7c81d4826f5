package org.sweepguard.export;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.export.text.Ascii;
import org.sweepguard.gis.Fix;
import org.sweepguard.gis.PlanFeatures;
import org.sweepguard.gis.PlanLayer;
import org.sweepguard.track.Leg;

/**
 * Everything that one robot does, or one stage of that: its legs end to end.
 *
 * @param id the robot's number, padded with zeros so that devices list the fleet in order
 * @param stage what tells a stage from the robot's others, such as " sortie 2"; empty if there are none
 */
record Route(Roster roster, int robot, String id, String stage, List<SimpleFeature> legs, List<Fix> fixes) {
    /** Neighbouring robots get colours far apart. */
    private static final List<String> COLOURS =
            List.of("0072b2", "d55e00", "009e73", "aa3377", "b8860b", "332288", "cc3311");

    private static final int NAME_SHOWN = 13;

    /** Returns the routes in robot order. */
    static List<Route> all(Outputs<PlanDocument> plan) {
        TreeMap<Integer, List<SimpleFeature>> legsByRobot = new TreeMap<>();
        for (SimpleFeature leg : Layers.lonLat(plan, PlanLayer.TRACKS)) {
            legsByRobot
                    .computeIfAbsent(Layers.number(leg, "robot").intValue(), robot -> new ArrayList<>())
                    .add(leg);
        }
        List<Route> routes = new ArrayList<>();
        for (Map.Entry<Integer, List<SimpleFeature>> entry : legsByRobot.entrySet()) {
            List<SimpleFeature> legs = entry.getValue();
            legs.sort(Comparator.comparingInt(leg -> Layers.number(leg, "leg").intValue()));
            String digits = entry.getKey().toString();
            String id = "0".repeat(legsByRobot.lastKey().toString().length() - digits.length()) + digits;
            routes.add(new Route(plan.summary().roster(), entry.getKey(), id, "", legs, join(legs)));
        }
        return routes;
    }

    /** The parts that can be followed without a break: each sortie, cut at its transfers, which are left out. */
    List<Route> stages() {
        var sorties = new TreeMap<Integer, List<List<SimpleFeature>>>();
        boolean broken = true;
        for (SimpleFeature leg : legs) {
            List<List<SimpleFeature>> parts =
                    sorties.computeIfAbsent(Layers.whole(leg, "sortie", 1), sortie -> new ArrayList<>());
            if (kind(leg) != Leg.Kind.TRANSFER) {
                if (broken || parts.isEmpty()) {
                    parts.add(new ArrayList<>());
                }
                parts.get(parts.size() - 1).add(leg);
            }
            broken = kind(leg) == Leg.Kind.TRANSFER;
        }
        List<Route> stages = new ArrayList<>();
        sorties.forEach((sortie, parts) -> {
            for (int i = 0; i < parts.size(); i++) {
                String name =
                        (sorties.size() > 1 ? " sortie " + sortie : "") + (parts.size() > 1 ? " part " + (i + 1) : "");
                stages.add(new Route(roster, robot, id, name, parts.get(i), join(parts.get(i))));
            }
        });
        return stages;
    }

    /** The stages of all robots, in order. */
    static List<Route> allStages(Outputs<PlanDocument> plan) {
        return all(plan).stream().flatMap(route -> route.stages().stream()).toList();
    }

    Fix last() {
        return fixes.get(fixes.size() - 1);
    }

    int crew() {
        return Layers.whole(legs.get(0), "crew", robot);
    }

    private static List<Fix> join(List<SimpleFeature> legs) {
        List<Fix> fixes = new ArrayList<>();
        for (SimpleFeature leg : legs) {
            Coordinate[] vertices = Layers.geometry(leg).getCoordinates();
            if (!(leg.getUserData().get(PlanFeatures.TIMES) instanceof double[] times)
                    || times.length != vertices.length) {
                throw new IllegalArgumentException("track " + leg.getID() + " needs one time for each vertex");
            }
            for (int i = 0; i < vertices.length; i++) {
                Fix fix = new Fix(vertices[i].x, vertices[i].y, times[i]);
                boolean sharedWithLastLeg = i == 0
                        && !fixes.isEmpty()
                        && fixes.get(fixes.size() - 1).equals(fix);
                if (!sharedWithLastLeg) {
                    fixes.add(fix);
                }
            }
        }
        return fixes;
    }

    /** The name of one crew among some routes. One who goes alone is no crew. */
    static String crewName(int crew, List<Route> routes) {
        List<Roster.Crew> named =
                routes.isEmpty() ? List.of() : routes.get(0).roster.crews();
        List<String> members = members(crew, routes);
        if (crew <= named.size()) {
            return named.get(crew - 1).name();
        }
        return members.size() == 1 ? members.get(0) : "Crew " + crew;
    }

    static List<String> members(int crew, List<Route> routes) {
        return routes.stream()
                .filter(route -> route.crew() == crew)
                .map(Route::robotName)
                .distinct()
                .toList();
    }

    private String robotName() {
        return roster.robot(robot, id);
    }

    String name() {
        return robotName() + stage;
    }

    /** Such as R07, for where there is little room. */
    String code() {
        return roster.resource().noun.charAt(0) + id;
    }

    /**
     * The name of a track, unlike any other in as much as an old handheld shows: a longer one gets a code in front.
     *
     * @param part what tells a part of this stage from its others, or nothing
     */
    String trackName(String part) {
        return name().length() + part.length() <= NAME_SHOWN
                ? name() + part
                : code() + stage.replaceAll("\\D+", ".") + part + " " + name();
    }

    /** Six hexadecimal digits: red, green, blue. */
    String colour() {
        return colour(robot);
    }

    static String colour(int number) {
        return COLOURS.get(Math.floorMod(number - 1, COLOURS.size()));
    }

    /** One sentence for each leg. */
    String describe(@Nullable Instant start) {
        return String.join(" ", legs.stream().map(leg -> describe(leg, start)).toList());
    }

    static String describe(SimpleFeature leg, @Nullable Instant start) {
        String doing = switch (kind(leg)) {
            case SWEEP -> "Search ";
            case TRANSIT -> "Transit ";
            case TRANSFER -> "Transfer, with no way on the map, ";
        };
        return doing
                + Ascii.decimal(Layers.number(leg, "length_m").doubleValue(), 0) + " m from "
                + clock(Layers.number(leg, "start_s").doubleValue(), start) + " to "
                + clock(Layers.number(leg, "end_s").doubleValue(), start) + ".";
    }

    static Leg.Kind kind(SimpleFeature leg) {
        return Arrays.stream(Leg.Kind.values())
                .filter(kind -> kind.name().equalsIgnoreCase(String.valueOf(leg.getAttribute("kind"))))
                .findAny()
                .orElse(Leg.Kind.SWEEP);
    }

    /** One sentence on a crew's ground. */
    static String describeAssignment(SimpleFeature ground, @Nullable Instant start) {
        String rank = ground.getAttribute("poa") instanceof Double poa
                ? "Priority " + ground.getAttribute("priority") + ", POA " + Ascii.decimal(100 * poa, 1) + " %: "
                : "";
        return rank + Ascii.decimal(Layers.number(ground, "area_m2").doubleValue() / 1e4, 1) + " ha, with "
                + Ascii.decimal(Layers.number(ground, "length_m").doubleValue(), 0) + " m of track, until "
                + clock(Layers.number(ground, "end_s").doubleValue(), start) + ".";
    }

    static String clock(double seconds, @Nullable Instant start) {
        long whole = Math.round(seconds);
        return start == null
                ? String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60)
                : start.plusSeconds(whole).truncatedTo(ChronoUnit.SECONDS).toString();
    }
}
