package org.sweepguard.io.format;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sweepguard.job.Internal;

/**
 * The features of one layer.
 *
 * @param crs a code or WKT, not yet parsed since {@code inputCrs} may override it; null if the file has none
 * @param notes whole sentences about what could not be read
 */
@Internal
public record Layer(List<Item> items, @Nullable String crs, Set<Trait> traits, List<String> notes) {
    static final String LON_LAT = "EPSG:4326";

    /** What its format means for filtering and using a layer. */
    public enum Trait {
        /** The code page of the attributes was a guess. */
        GUESSED_TEXT,
        /** The order in which the features were drawn is lost. */
        SHUFFLED,
        /** Filters follow SQLite's rules. */
        SQLITE,
        /** It holds only what is in the vicinity. */
        NEAR_ONLY,
        /** A missing value is an empty cell. */
        TABLE,
        /** Its points are the fixes of a log, with or without times. */
        FIXES,
        /** Its lines may be perimeters, as walked. */
        TRACKS,
        /** Its lines may be perimeters, as lists of corners. */
        ROUTES
    }

    Layer(List<Item> items, @Nullable String crs, boolean guessedText) {
        this(items, crs, guessedText ? Set.of(Trait.GUESSED_TEXT) : Set.of(), List.of());
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    Layer with(Trait trait) {
        Set<Trait> more = EnumSet.of(trait);
        more.addAll(traits);
        return new Layer(items, crs, more, notes);
    }

    /** With more notes after its own. */
    public Layer alsoNoting(List<String> sentences) {
        return noting(Stream.concat(notes.stream(), sentences.stream()).toList());
    }

    Layer noting(List<String> sentences) {
        return new Layer(items, crs, traits, sentences);
    }
}
