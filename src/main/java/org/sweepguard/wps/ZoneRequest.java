package org.sweepguard.wps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sweepguard.gis.Cover;
import org.sweepguard.gis.Site;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.space.Plane;
import org.sweepguard.terrain.Zone;
import org.sweepguard.terrain.Zones;

/** Gives each zone its factors: its own, or else those of its kind. The table is checked before any layer is read. */
final class ZoneRequest {
    private static final Pattern ENTRY = Pattern.compile("(.+):([^:]*+):([^:]*+)");

    /** Beyond this, and its inverse, a factor is a slip of the keys. */
    private static final int GREATEST = 1000;

    private static final int KINDS_LISTED = 20;

    private record Factors(double width, double speed) {}

    private final Arguments arguments;
    private final Map<String, Factors> table = new LinkedHashMap<>();

    ZoneRequest(Arguments arguments) {
        this.arguments = arguments;
        String input = Input.ZONE_TABLE.key;
        for (String entry : arguments.has(Input.ZONE_TABLE) ? arguments.items(Input.ZONE_TABLE) : List.<String>of()) {
            if (entry.isEmpty()) {
                continue;
            }
            String name = "the entry " + Measure.excerpt(entry);
            Matcher parts = ENTRY.matcher(entry);
            if (!parts.matches()) {
                throw new InputException(
                        input,
                        name + " is not kind:widthFactor:speedFactor with decimal points, such as wood:0.5:0.6.");
            }
            var factors = new Factors(width(input, name, parts.group(2)), speed(input, name, parts.group(3)));
            if (table.put(plain(parts.group(1)), factors) != null) {
                throw new InputException(input, name + " is the second for its kind; keep one.");
            }
        }
    }

    Zones read(Site site, Job job) {
        if (!arguments.has(Input.ZONES)) {
            arguments.ignore(Input.ZONE_TABLE, "there are no zones");
            return Zones.NONE;
        }
        String input = Input.ZONES.key;
        var zones = new ArrayList<Zone>();
        var unused = new TreeSet<>(table.keySet());
        var unknown = new TreeSet<String>();
        var thin = new ArrayList<String>();
        for (Cover cover : site.cover(input, arguments.layers(Input.ZONES))) {
            String name = cover.shape().name();
            String kind = plain(cover.kind());
            unused.remove(kind);
            if (!table.containsKey(kind)
                    && cover.widthFactor().isEmpty()
                    && cover.speedFactor().isEmpty()) {
                unknown.add(kind.isEmpty() ? "none" : Measure.excerpt(kind));
                continue;
            }
            Factors usual = table.getOrDefault(kind, new Factors(1, 1));
            zones.add(new Zone(
                    cover.shape().geometry(),
                    cover.kind(),
                    cover.widthFactor().isEmpty() ? usual.width : width(input, name, cover.widthFactor()),
                    cover.speedFactor().isEmpty() ? usual.speed : speed(input, name, cover.speedFactor())));
            if (Plane.polygons(cover.shape().geometry()).isEmpty()) {
                thin.add(name);
            }
        }
        if (!unknown.isEmpty()) {
            job.warn("zones: features with no factor and no entry in zoneTable count as open ground; their kinds are "
                    + list(unknown) + ".");
        }
        if (!unused.isEmpty()) {
            job.warn("zoneTable: no zone near the area is of the kind " + list(unused) + ".");
        }
        if (!thin.isEmpty()) {
            job.warn("zones: lines and points enclose no ground and were left out: " + thin.size()
                    + ", the first being " + thin.get(0) + ".");
        }
        return Zones.of(zones, job);
    }

    private static String plain(String kind) {
        return kind.strip().toLowerCase(Locale.ROOT);
    }

    private static String list(Set<String> kinds) {
        return String.join(", ", kinds.stream().limit(KINDS_LISTED).toList())
                + (kinds.size() > KINDS_LISTED ? " and " + (kinds.size() - KINDS_LISTED) + " more" : "");
    }

    private static double width(String input, String name, String text) {
        return factor(input, name + " has the widthFactor ", text.strip(), GREATEST);
    }

    private static double speed(String input, String name, String text) {
        return factor(input, name + " has the speedFactor ", text.strip(), 1);
    }

    private static double factor(String input, String subject, String text, int most) {
        double factor = Measure.FRACTION.orNaN(text);
        if (!(factor >= 1.0 / GREATEST && factor <= most)) {
            throw new InputException(
                    input,
                    subject + (text.isEmpty() ? "missing" : Measure.excerpt(text)) + ", but it must be a number from "
                            + 1.0 / GREATEST + " to " + most
                            + (factor == 0 ? "; give such ground as obstacles." : "."));
        }
        return factor;
    }
}
