package org.sweepguard.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.sweepguard.folder.Request;
import org.sweepguard.gis.Crs;
import org.sweepguard.gis.LonLat;
import org.sweepguard.gis.Site;
import org.sweepguard.io.InputFiles;
import org.sweepguard.io.RasterFiles;
import org.sweepguard.io.Selection;
import org.sweepguard.io.format.Reading;
import org.sweepguard.io.format.Vicinity;
import org.sweepguard.job.InputException;
import org.sweepguard.wps.Calls;
import picocli.CommandLine.Model.CommandSpec;

/** One call of a process, with the inputs that the user gave. Defaults are the process's own business. */
final class Call implements Request {
    private final CommandSpec command;
    private final Name process;
    private final Map<String, List<SimpleFeatureCollection>> layers = new HashMap<>();
    private final Map<String, Object> inputs = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    Call(CommandSpec command, Name process) {
        this.command = command;
        this.process = process;
    }

    @Override
    public List<String> values(String key) {
        return command.findOption(Options.option(key)).originalStringValues();
    }

    @Override
    public boolean has(String key) {
        return value(key) != null;
    }

    Path out() {
        return path(
                "out",
                values("out").isEmpty()
                        ? Options.usualFolder(process)
                        : values("out").get(0));
    }

    /** Every file that the options name. */
    List<Path> files() {
        return Options.parameters(process).values().stream()
                .filter(Options::takesFiles)
                .flatMap(parameter -> files(parameter.key).stream())
                .toList();
    }

    @Override
    public List<SimpleFeatureCollection> layers(String key) {
        if (key.equals("area") && !layers.containsKey(key)) {
            return List.of(LonLat.layer(key, areaInLonLat().outputArea()));
        }
        return key.equals(Reading.SCENERY) ? scenery() : layers.getOrDefault(key, List.of());
    }

    /** From the OpenStreetMap files among the inputs. A pipe cannot be read again, and the readers have had their say. */
    private List<SimpleFeatureCollection> scenery() {
        List<Path> files = Stream.concat(files("obstacles").stream(), files("zones").stream())
                .filter(Files::isRegularFile)
                .distinct()
                .toList();
        var all = new Selection(Reading.SCENERY, files, List.of("*"), null, null, null);
        return files.isEmpty() ? List.of() : InputFiles.readEach(all, this::vicinity, said -> {});
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    /** Reads the files and returns the inputs of the process. */
    Map<String, Object> inputs(Progress progress) {
        Collection<Parameter<?>> parameters = Options.parameters(process).values();
        for (Parameter<?> parameter : parameters) {
            String key = parameter.key;
            if (!Options.takesFiles(parameter)
                    && command.commandLine().getParseResult().hasMatchedOption(Options.option(key))) {
                Object value = command.findOption(Options.option(key)).getValue();
                inputs.put(key, String.valueOf(value));
            }
        }
        for (Parameter<?> parameter : parameters) {
            String key = parameter.key;
            if (Options.kind(parameter).equals("layer")) {
                read(parameter, progress);
            } else if (Options.takesFiles(parameter) && !files(key).isEmpty()) {
                inputs.put(
                        key,
                        files(key).stream()
                                .map(file -> RasterFiles.of(key, file))
                                .toList());
            }
        }
        return inputs;
    }

    private void read(Parameter<?> parameter, Progress progress) {
        String key = parameter.key;
        String option = Options.option(key);
        List<String> names = values(key + "Layer");
        String where = value(key + "Where");
        if (files(key).isEmpty()) {
            if (!names.isEmpty() || where != null) {
                throw new InputException(
                        key + (where == null ? "Layer" : "Where"), "it needs a file in " + option + ".");
            }
            return;
        }
        progress.task("Reading " + key);
        Selection selection =
                new Selection(key, files(key), names, where, Selection.encoding(value("encoding")), inputCrs());
        boolean single = parameter.maxOccurs == 1;
        List<SimpleFeatureCollection> read = single
                ? List.of(InputFiles.readOne(selection, warnings::add))
                : InputFiles.readEach(
                        selection, key.equals("walked") ? Optional::empty : this::vicinity, warnings::add);
        layers.put(key, read);
        if (!read.isEmpty()) {
            inputs.put(key, single ? read.get(0) : read);
        }
    }

    private Optional<Vicinity> vicinity() {
        return Optional.of(Vicinity.of(areaInLonLat()));
    }

    /** The literals and the area are read before the other layers. Their warnings come from the process. */
    private Site areaInLonLat() {
        return Calls.outline(inputs);
    }

    /** WPS needs two inputs for a likelihood, but one option takes both its forms. */
    private List<Path> files(String key) {
        return switch (key) {
            case "likelihood" ->
                named(key).filter(file -> !RasterFiles.isRaster(file)).toList();
            case "likelihoodGrid" ->
                Stream.concat(named("likelihood").filter(RasterFiles::isRaster), named(key))
                        .toList();
            default -> named(key).toList();
        };
    }

    private Stream<Path> named(String key) {
        return values(key).stream().map(text -> path(key, text));
    }

    private static Path path(String key, String text) {
        if (text.isBlank()) {
            throw new InputException(key, "the path is empty.");
        }
        try {
            // A shell leaves the tilde of --out=~/plan alone.
            return Path.of(text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text);
        } catch (InvalidPathException invalid) {
            throw new InputException(key, text + " is not a path that Java can use here; run in a UTF-8 locale.");
        }
    }

    private @Nullable CoordinateReferenceSystem inputCrs() {
        String text = value("inputCrs");
        return text == null ? null : Crs.parse("inputCrs", text);
    }
}
