package org.sweepguard.wps;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.feature.FeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.gis.Crs;
import org.sweepguard.gis.raster.Coverages;
import org.sweepguard.gis.raster.Tile;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.job.Require;

/** One call's values, each read strictly by its kind. Null and blank mean absent. */
final class Arguments {
    private static final Pattern YEAR = Pattern.compile("\\d{4}-.*");

    private final Map<Input, Object> values = new EnumMap<>(Input.class);
    private final Job job;
    final Operation operation;

    /** Reads each entry once, because GeoServer's map fetches and parses on access. */
    Arguments(Operation operation, Map<String, Object> given, Job job) {
        this.job = job;
        this.operation = operation;
        for (String key : given.keySet().stream().sorted().toList()) {
            Input input = Input.named(key);
            if (input == null) {
                throw new InputException(
                        Measure.excerpt(key), "sweep:" + operation.localName + " has no such parameter.");
            }
            Object value = given.get(key);
            if (value == null
                    || (value instanceof CharSequence text && text.toString().isBlank())) {
                if (input == Input.OBSTACLES) {
                    values.put(input, Collections.singletonList(null));
                }
            } else if (operation.inputs().contains(input)) {
                values.put(input, value);
            } else {
                job.warn(key + ": ignored, because sweep:" + operation.localName + " does not take it.");
            }
        }
    }

    boolean has(Input input) {
        return values.containsKey(input);
    }

    /** Whether it was given, and not merely as its default, which a client's form fills in unasked. */
    boolean chosen(Input input) {
        if (!has(input) || input.standard == null) {
            return has(input);
        }
        return (input.kind == Input.Kind.NUMBER || input.kind == Input.Kind.WHOLE)
                ? number(input) != Double.parseDouble(input.standard)
                : !text(input).equalsIgnoreCase(input.standard);
    }

    /** Warns that the input has no effect, if it was given. */
    void ignore(Input input, String reason) {
        if (has(input)) {
            job.warn(input.key + ": ignored, because " + reason + ".");
        }
    }

    /** Likewise, and it is absent from now on. */
    void drop(Input input, String reason) {
        ignore(input, reason);
        values.remove(input);
    }

    /** The value or the default; there must be one. */
    String text(Input input) {
        Object value = values.get(input);
        if (value == null) {
            return Objects.requireNonNull(input.standard);
        }
        if (value instanceof Geometry shape && shape.getUserData() instanceof CoordinateReferenceSystem crs) {
            int code = Crs.epsgCode(crs).orElse(0);
            if (code == 0 || !Crs.eastFirst(crs).equals(crs)) {
                throw new InputException(input.key, "a geometry needs an EPSG CRS with east first; give it as EWKT.");
            }
            return "SRID=" + code + ";" + shape;
        }
        if (value instanceof Geometry shape && shape.getSRID() > 0) {
            return "SRID=" + shape.getSRID() + ";" + shape;
        }
        return value.toString().strip();
    }

    @Nullable
    String textOrNull(Input input) {
        return has(input) ? text(input) : null;
    }

    <E extends Enum<E>> E choice(Input input, Class<E> choices) {
        String word = text(input).toLowerCase(Locale.ROOT).replace('-', '_');
        if (!input.choices.contains(word)) {
            throw mustBe(input, "one of " + String.join(", ", input.choices));
        }
        return choices.getEnumConstants()[input.choices.indexOf(word)];
    }

    /** XML Schema also writes booleans as 1 and 0. */
    boolean flag(Input input) {
        return switch (text(input).toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw mustBe(input, "true or false");
        };
    }

    double number(Input input) {
        return number(input, text(input), "a number");
    }

    /** Parses the value or a part of it. */
    double number(Input input, String text, String expected) {
        return input.measure.parse(input.key, text, expected);
    }

    double positive(Input input) {
        return Require.positive(input.key, number(input));
    }

    double metres(Input input) {
        return Require.metres(input.key, number(input));
    }

    /** A client's form may have filled in the default of the one that is replaced; any other value is a conflict. */
    void replace(Input replaced, Input by, String advice) {
        if (chosen(replaced)) {
            throw new InputException(by.key, "it cannot be given with " + replaced.key + "; " + advice + ".");
        }
        ignore(replaced, by.key + " is given");
    }

    /** Warns of those that were given other than as their default. */
    void ignoreIfChosen(String reason, Input... inputs) {
        Arrays.stream(inputs).filter(this::chosen).forEach(input -> ignore(input, reason));
    }

    int whole(Input input, int least) {
        double number = number(input, text(input), "a whole number");
        if (number != Math.rint(number) || number < least || number > Integer.MAX_VALUE) {
            throw mustBe(input, "a whole number from " + least + (number > least ? " to " + Integer.MAX_VALUE : " up"));
        }
        return (int) number;
    }

    /** The items of a comma-separated value, or of a Java collection. */
    List<String> items(Input input) {
        return values.get(input) instanceof Collection<?> several
                ? several.stream().map(item -> String.valueOf(item).strip()).toList()
                : Arrays.stream(text(input).split(",", -1)).map(String::strip).toList();
    }

    @Nullable
    CoordinateReferenceSystem crs(Input input) {
        if (values.get(input) instanceof CoordinateReferenceSystem crs) {
            return crs;
        }
        return has(input) ? Crs.parse(input.key, text(input)) : null;
    }

    @SuppressWarnings("JavaUtilDate") // GeoTools converts dates to it
    @Nullable
    Instant time(Input input) {
        if (!has(input)) {
            return null;
        }
        if (values.get(input) instanceof Date date) {
            return Instant.ofEpochMilli(date.getTime());
        }
        String text = text(input).replaceFirst(" ", "T").replaceFirst("(:\\d\\d[.\\d]*[-+]\\d\\d)(\\d\\d)$", "$1:$2");
        InputException malformed = mustBe(input, "a date and time in ISO 8601, such as 2030-06-01T08:00:00Z");
        if (!YEAR.matcher(text).matches()) {
            throw malformed;
        }
        try {
            return ZonedDateTime.parse(text).toInstant();
        } catch (DateTimeParseException noZone) {
            try {
                Instant utc = LocalDateTime.parse(text).toInstant(ZoneOffset.UTC);
                job.warn(input.key + ": it has no time zone and was taken as UTC; add Z or an offset such as +02:00.");
                return utc;
            } catch (DateTimeParseException notATime) {
                throw malformed;
            }
        }
    }

    /** A repeated input is a list from WPS and an array from SLD. */
    Collection<?> repeats(Input input) {
        Object value = values.get(input);
        if (value instanceof Collection<?> several && !(value instanceof FeatureCollection)) {
            return several;
        }
        return value instanceof Object[] array ? Arrays.asList(array) : value == null ? List.of() : List.of(value);
    }

    List<FeatureCollection<?, ?>> layers(Input input) {
        List<FeatureCollection<?, ?>> layers = new ArrayList<>();
        for (Object item : repeats(input)) {
            if (item instanceof FeatureCollection<?, ?> layer) {
                layers.add(layer);
            } else if (item == null) {
                job.warn(input.key + ": a layer arrived with no content, so the plan uses nothing from it.");
            } else {
                throw new InputException(
                        input.key,
                        "it must be a feature collection, not a "
                                + item.getClass().getSimpleName()
                                + "; over WPS, send it as complex data with the MIME type application/json.");
            }
        }
        return layers;
    }

    /** GeoServer gives coverages. The command line and serve give files, which they open only when asked. */
    List<Tile.Source> rasters(Input input) {
        List<Tile.Source> rasters = new ArrayList<>();
        for (Object item : repeats(input)) {
            String name = "raster " + (rasters.size() + 1);
            if (item instanceof GridCoverage2D coverage) {
                rasters.add(visitor -> visitor.accept(Coverages.tile(input.key, name, coverage)));
            } else if (item instanceof Tile.Source file) {
                rasters.add(file);
            } else {
                throw new InputException(
                        input.key,
                        "it must be a coverage; over WPS, send it as complex data with the MIME type image/tiff.");
            }
        }
        return rasters;
    }

    @Nullable
    FeatureCollection<?, ?> layer(Input input) {
        List<FeatureCollection<?, ?>> layers = layers(input);
        if (layers.size() > 1) {
            throw new InputException(input.key, "it takes one layer, not " + layers.size() + "; merge them.");
        }
        return layers.isEmpty() ? null : layers.get(0);
    }

    InputException mustBe(Input input, String expected) {
        return Measure.mustBe(input.key, text(input), expected);
    }
}
