package org.sweepguard.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sweepguard.io.format.Entry;
import org.sweepguard.io.format.InputBytes;
import org.sweepguard.job.InputException;

/** Chooses among the layers of one parameter's files by the names that the user gave. */
final class LayerChoice {
    private static final String ALL = "*";
    private static final Pattern TWIN_NUMBER = Pattern.compile(Entry.TWIN + "\\d+(?=/|$)");

    private final Selection selection;
    private final Consumer<String> warnings;
    private final Set<String> offered = new LinkedHashSet<>();
    private final Set<String> found = new HashSet<>();

    LayerChoice(Selection selection, Consumer<String> warnings) {
        this.selection = selection;
        this.warnings = warnings;
    }

    /** A file with one layer is always taken, so that a name can be meant for another of several files. */
    List<Entry> from(String file, List<Entry> entries) {
        List<String> names = entries.stream()
                .flatMap(entry -> entry.path().stream())
                .distinct()
                .toList();
        offered.addAll(names);
        Set<Entry> named = Collections.newSetFromMap(new IdentityHashMap<>());
        selection.layers().forEach(wanted -> named.addAll(matching(wanted, file, entries, names.contains(wanted))));
        if (entries.size() == 1 || !named.isEmpty()) {
            return entries.size() == 1
                    ? entries
                    : entries.stream().filter(named::contains).toList();
        }
        if (selection.files().size() <= 1 && !selection.layers().isEmpty()) {
            throw noLayer(selection.layers().get(0), names);
        }
        Map<Boolean, List<Entry>> usual = entries.stream().collect(Collectors.partitioningBy(Entry::usual));
        List<Entry> taken = usual.getOrDefault(true, List.of());
        if (taken.isEmpty()) {
            throw new InputException(
                    selection.input() + "Layer",
                    file + " has several layers, so name one, or * for all: " + InputBytes.list(names) + ".");
        }
        if (taken.size() < entries.size()) {
            warnings.accept(selection.input() + ": no layer of " + file + " was named, so it gives " + titles(taken)
                    + " and not " + titles(usual.getOrDefault(false, List.of())) + "; name layers to change that.");
        }
        return taken;
    }

    /** The names of all the layers and folders so far. */
    List<String> offered() {
        return List.copyOf(offered);
    }

    /** Refuses a name that was in none of the files. */
    void checkAllFound() {
        for (String wanted : selection.layers()) {
            if (!found.contains(wanted)) {
                throw noLayer(wanted, offered);
            }
        }
    }

    private List<Entry> matching(String wanted, String file, List<Entry> entries, boolean exact) {
        List<Entry> matching = new ArrayList<>();
        Set<String> folders = new LinkedHashSet<>();
        for (Entry entry : entries) {
            String folder = wanted.equals(ALL) ? ALL : outermost(wanted, entry.path(), exact);
            if (folder != null) {
                matching.add(entry);
                folders.add(folder);
                found.add(wanted);
            }
        }
        if (folders.size() > 1) {
            warnings.accept(selection.input() + ": " + folders.size() + " layers of " + file + " are named " + wanted
                    + ", and all were taken; to take one, name it in full: " + InputBytes.list(folders) + ".");
        }
        return matching;
    }

    /** The full name of the first folder on the path that is meant, alone or after its parents with slashes. */
    private static @Nullable String outermost(String wanted, List<String> path, boolean exact) {
        for (int end = 1; end <= path.size(); end++) {
            for (int start = 0; start < end; start++) {
                String name = String.join("/", path.subList(start, end));
                if (means(wanted, name, exact)
                        || means(wanted, TWIN_NUMBER.matcher(name).replaceAll(""), exact)) {
                    return String.join("/", path.subList(0, end));
                }
            }
        }
        return null;
    }

    /** An exact name wins; otherwise case is ignored, and the name as a message has listed it will do. */
    private static boolean means(String wanted, String name, boolean exact) {
        return exact ? wanted.equals(name) : InputBytes.quote(wanted).equalsIgnoreCase(InputBytes.quote(name));
    }

    /** What messages call a layer. Those of logs are mostly all named tracks, so they need their file or folder. */
    String title(Entry entry) {
        return selection.input().equals("walked") ? String.join("/", entry.path()) : entry.name();
    }

    private String titles(List<Entry> entries) {
        return InputBytes.list(entries.stream().map(this::title).toList());
    }

    private InputException noLayer(String wanted, Collection<String> names) {
        return new InputException(
                selection.input() + "Layer",
                "there is no layer " + wanted + "; the layers are " + InputBytes.list(names) + ".");
    }
}
