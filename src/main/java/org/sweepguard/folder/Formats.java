package org.sweepguard.folder;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.sweepguard.export.TextFormat;
import org.sweepguard.job.InputException;

/** Reads the names of formats and layers, which may be repeated or come as comma-separated lists. */
final class Formats {
    static final String INPUT = "format";
    static final String GEOPACKAGE = "gpkg";

    private Formats() {}

    static Set<String> words(List<String> lists) {
        return lists.stream()
                .flatMap(list -> Arrays.stream(list.split(",", -1)))
                .map(word -> word.strip().toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The text formats of these names; any other is refused with the list of what is {@code known}. */
    static Set<TextFormat> texts(Set<String> names, String known) {
        Set<TextFormat> texts = new LinkedHashSet<>();
        for (String name : names) {
            texts.add(Arrays.stream(TextFormat.values())
                    .filter(text -> text.name().equals(name))
                    .findAny()
                    .orElseThrow(() -> new InputException(INPUT, "must be one of " + known + ", not " + name + ".")));
        }
        return texts;
    }
}
