package org.sweepguard.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.sweepguard.gis.Cover;
import org.sweepguard.gis.Site;
import org.sweepguard.gis.fix.Heading;
import org.sweepguard.io.format.CrsNames;
import org.sweepguard.io.format.Entry;
import org.sweepguard.io.format.InputBytes;
import org.sweepguard.io.format.Item;
import org.sweepguard.io.format.Layer;
import org.sweepguard.io.format.Perimeters;
import org.sweepguard.io.format.PointLogs;
import org.sweepguard.io.format.Reading;
import org.sweepguard.io.format.TextDecoder;
import org.sweepguard.io.format.Vicinity;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;

/** Turns the files of one parameter into feature collections: chooses layers, filters, and reports what it did. */
@Internal
public final class InputFiles {
    private final Selection selection;
    private final String input;
    private final Consumer<String> warnings;
    private final @Nullable Where where;
    private final Reading reading;
    private final LayerChoice choice;
    private final Map<String, Heading> headings = new HashMap<>();

    private InputFiles(Selection selection, Supplier<Optional<Vicinity>> vicinity, Consumer<String> warnings) {
        this.selection = selection;
        this.input = selection.input();
        this.warnings = warnings;
        Where filter = selection.where() == null ? null : new Where(input + "Where", selection.where());
        where = filter;
        choice = new LayerChoice(selection, warnings);
        reading = new Reading(
                input, name -> isUsed(name) || tellsOfFixes(name) || (filter != null && filter.uses(name)), vicinity);
        if (filter != null) {
            reading.expectFilter();
        }
    }

    private boolean isUsed(String name) {
        return Features.isUsed(name) || (input.equals("likelihood") && Cover.mayHoldPoa(name));
    }

    /** Whether points may need the attribute to become tracks. */
    private boolean tellsOfFixes(String name) {
        return input.equals("walked") && headings.computeIfAbsent(name, Heading::of) != Heading.OTHER;
    }

    /** One collection for each chosen layer that has features, in its own CRS, which is null if the file has none. */
    public static List<SimpleFeatureCollection> readEach(Selection selection, Consumer<String> warnings) {
        return readEach(selection, Optional::empty, warnings);
    }

    /** The same, but a file that holds a whole region gives only what is in the vicinity, if there is one. */
    @Internal
    public static List<SimpleFeatureCollection> readEach(
            Selection selection, Supplier<Optional<Vicinity>> vicinity, Consumer<String> warnings) {
        InputFiles files = new InputFiles(selection, vicinity, warnings);
        return files.each(files.chosen(files.load(selection.files())));
    }

    /** The chosen layers as one collection, in file order. It is never empty. */
    public static SimpleFeatureCollection readOne(Selection selection, Consumer<String> warnings) {
        InputFiles files = new InputFiles(selection, Optional::empty, warnings);
        return files.one(files.chosen(files.load(selection.files())));
    }

    /**
     * What an upload gave.
     *
     * @param names those of all its layers
     * @param layers null if the user must first choose among the names
     */
    @Internal
    public record Uploaded(List<String> names, @Nullable List<SimpleFeatureCollection> layers) {}

    /** Reads an upload in place of the selection's files, as {@link #readOne} does or else as {@link #readEach}. */
    @Internal
    public static Uploaded read(
            Upload upload,
            Selection selection,
            boolean asOne,
            Supplier<Optional<Vicinity>> vicinity,
            Consumer<String> warnings) {
        InputFiles files = new InputFiles(selection, vicinity, warnings);
        List<Chosen> loaded;
        try {
            loaded = files.load(upload.name(), upload.name(), opener -> opener.open(upload));
        } catch (InputException refused) {
            if (refused.input().equals(selection.input() + "Layer")) {
                return new Uploaded(files.choice.offered(), null);
            }
            throw refused;
        }
        List<Chosen> layers = files.chosen(loaded);
        return new Uploaded(files.choice.offered(), asOne ? List.of(files.one(layers)) : files.each(layers));
    }

    private List<SimpleFeatureCollection> each(List<Chosen> layers) {
        List<SimpleFeatureCollection> collections = new ArrayList<>();
        for (Chosen chosen : layers) {
            if (!chosen.items().isEmpty()) {
                collections.add(collection(List.of(chosen)));
            } else if (chosen.layer().items().stream().allMatch(Features::isFolder)) {
                warnings.accept(input + ": " + chosen.origin() + " has no features"
                        + (chosen.layer().is(Layer.Trait.NEAR_ONLY) ? " near the area." : "."));
            }
        }
        if (collections.isEmpty()
                && (input.equals("likelihood") || (reading.isWalked() && where == null))
                && !layers.isEmpty()) {
            throw new InputException(input, layers.get(0).origin() + " has no features.");
        }
        return collections;
    }

    private SimpleFeatureCollection one(List<Chosen> layers) {
        if (layers.stream().allMatch(layer -> layer.items().isEmpty())) {
            throw new InputException(input, layers.get(0).origin() + " has no features.");
        }
        layers.forEach(this::checkOrder);
        return collection(layers);
    }

    private List<Chosen> chosen(List<Chosen> all) {
        choice.checkAllFound();
        List<Chosen> layers = where == null ? all : filtered(all, where);
        // A folder of notes is no fault, as long as its file gives something.
        for (List<Chosen> ofFile : layers.stream()
                .collect(Collectors.groupingBy(Chosen::file, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            Features.requireGeometry(items(ofFile), input, ofFile.get(0).origin());
        }
        return layers.stream()
                .map(chosen ->
                        input.equals("area") ? chosen.with(Perimeters.closed(chosen.layer(), chosen.items())) : chosen)
                .map(chosen -> chosen.with(Features.located(chosen.items(), input, chosen.origin(), warnings)))
                .map(chosen -> reading.isWalked() ? joined(chosen) : chosen)
                .toList();
    }

    private Chosen joined(Chosen chosen) {
        return chosen.with(PointLogs.joined(
                chosen.layer(), chosen.items(), chosen.origin(), note -> warnings.accept(input + ": " + note)));
    }

    private interface Opening {
        List<Entry> with(Opener opener) throws IOException;
    }

    private List<Chosen> load(List<Path> files) {
        List<Chosen> all = new ArrayList<>();
        for (Path file : files) {
            all.addAll(load(file.toString(), String.valueOf(file.getFileName()), opener -> opener.open(file)));
        }
        return all;
    }

    private List<Chosen> load(String file, String name, Opening opening) {
        try (Opener opener = new Opener(reading, selection.encoding())) {
            List<Entry> entries = opening.with(opener);
            List<Chosen> layers = new ArrayList<>();
            for (Entry entry : choice.from(name, entries)) {
                Layer layer = entry.loader().load();
                String origin = entries.size() == 1 ? name : InputBytes.quote(choice.title(entry)) + " in " + name;
                layers.add(new Chosen(file, origin, layer, layer.items()));
            }
            layers.stream()
                    .flatMap(chosen -> chosen.layer().notes().stream())
                    .distinct()
                    .forEach(note -> warnings.accept(input + ": " + note));
            return layers;
        } catch (AccessDeniedException denied) {
            throw new InputException(input, file + " cannot be read: permission denied.");
        } catch (IOException broken) {
            throw new InputException(input, name + " cannot be read: " + InputBytes.quote(broken.getMessage()) + ".");
        }
    }

    private static List<Item> items(List<Chosen> layers) {
        return layers.size() == 1
                ? layers.get(0).items()
                : layers.stream().flatMap(layer -> layer.items().stream()).toList();
    }

    private List<Chosen> filtered(List<Chosen> layers, Where where) {
        where.check(items(layers), reading.attributeNames());
        List<Chosen> kept = new ArrayList<>();
        for (Chosen chosen : layers) {
            if (!where.concerns(chosen.items())) {
                warnings.accept(input + ": " + chosen.origin()
                        + " has none of the attributes in the filter, so all of it is used.");
                kept.add(chosen);
                continue;
            }
            String guess = chosen.layer().is(Layer.Trait.GUESSED_TEXT)
                    ? " (its code page is unmarked and was taken to be " + TextDecoder.GUESS
                            + "; --encoding names another)"
                    : "";
            List<Item> items = where.apply(chosen.layer());
            String matches =
                    items.size() + " of the " + chosen.items().size() + " features of " + chosen.origin() + guess;
            if (items.isEmpty() && layers.size() == 1 && !input.equals("obstacles") && !input.equals("zones")) {
                throw new InputException(input + "Where", "the filter matches " + matches + ".");
            }
            if ((items.isEmpty() && !chosen.items().isEmpty()) || !guess.isEmpty()) {
                warnings.accept(input + ": the filter matches " + matches + ".");
            }
            kept.add(chosen.with(items));
        }
        return kept;
    }

    /** Fronts are the one input whose order matters. */
    private void checkOrder(Chosen chosen) {
        if (input.equals("fronts")
                && chosen.layer().is(Layer.Trait.SHUFFLED)
                && chosen.items().size() > 1
                && chosen.items().get(0).attributes().keySet().stream().noneMatch("order"::equalsIgnoreCase)) {
            throw new InputException(
                    input,
                    chosen.origin() + " has a spatial index, which loses the order of the lines; give them an attribute"
                            + " named order, or save the file without the index.");
        }
    }

    private SimpleFeatureCollection collection(List<Chosen> layers) {
        Features features = new Features(items(layers), this::isUsed, crs(layers));
        if (layers.stream().anyMatch(chosen -> chosen.layer().is(Layer.Trait.NEAR_ONLY))) {
            features.schema().getUserData().put(Site.READ_WITHIN, Vicinity.METRES);
        }
        return new LazyFeatures(features, layers);
    }

    private @Nullable CoordinateReferenceSystem crs(List<Chosen> layers) {
        if (selection.crs() != null) {
            return selection.crs();
        }
        Chosen first = layers.get(0);
        String text = first.layer().crs();
        for (Chosen other : layers) {
            if (!Objects.equals(text, other.layer().crs())) {
                throw new InputException(
                        input + "Layer",
                        first.origin() + " and " + other.origin() + " are in different CRSs; choose one.");
            }
        }
        return text == null ? null : CrsNames.parse(text, input, first.origin());
    }
}
