package org.sweepguard.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sweepguard.job.Limit;
import org.sweepguard.wps.SweepProcessFactory;

/**
 * Nothing that was released disappears. The folder {@code released} has a list for each release, which is never edited.
 * This test writes the list of the next one to {@code target/interface.txt}.
 */
class ReleasedInterfaceTest {
    static final Path RELEASED = Path.of("src/test/resources/org/sweepguard/cli/released");

    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+)(?= |$)");
    private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}(?:(-\\w), )?(--[\\w-]+=?)");
    private static final String START = "2030-06-01T08:00:00Z";

    private final SweepProcessFactory factory = new SweepProcessFactory();
    private final Set<String> offered = new TreeSet<>();

    @Test
    void everythingReleasedIsStillOffered(@TempDir Path folder) throws IOException {
        listOptions("sweep", Run.of("--help").succeeded().out());
        factory.getNames().forEach(this::listProcess);
        Arrays.stream(Limit.values()).forEach(limit -> add("limit", limit.property(), limit.variable()));
        listAttributes();
        listFiles(folder);
        offered.addAll(JavaInterface.of(type -> !isInternal(type)));
        Files.write(Path.of("target/interface.txt"), offered);
        // A type that was released before it was marked internal keeps its members too.
        offered.addAll(JavaInterface.of(type -> true));

        try (Stream<Path> files = Files.list(RELEASED)) {
            List<Path> lists =
                    files.filter(file -> file.toString().endsWith(".txt")).toList();
            assertThat(lists).isNotEmpty();
            for (Path list : lists) {
                assertThat(Files.readAllLines(list).stream().filter(line -> !offered.contains(line)))
                        .as("released in %s, and now missing", list.getFileName())
                        .isEmpty();
            }
        }
    }

    private static boolean isInternal(JavaClass type) {
        return type.isAnnotatedWith("org.sweepguard.job.Internal")
                || type.getEnclosingClass()
                        .filter(ReleasedInterfaceTest::isInternal)
                        .isPresent();
    }

    private void add(String... words) {
        offered.add(String.join(" ", words));
    }

    private void listOptions(String command, String help) {
        OPTION.matcher(help).results().forEach(option -> {
            add("option", command, option.group(2));
            if (option.group(1) != null) {
                add("option", command, option.group(1));
            }
        });
        int commands = help.indexOf("Commands:");
        if (commands >= 0) {
            COMMAND.matcher(help.substring(commands))
                    .results()
                    .map(found -> found.group(1))
                    .forEach(name ->
                            listOptions(name, Run.of(name, "--help").succeeded().out()));
        }
    }

    private void listProcess(Name process) {
        for (Parameter<?> input : factory.getParameterInfo(process).values()) {
            String name = "input " + process + " " + input.key;
            add(name, input.type.getSimpleName());
            if (input.maxOccurs != 1) {
                add(name, "may be repeated");
            }
            if (input.metadata.get(Parameter.OPTIONS) instanceof List<?> choices) {
                choices.forEach(choice -> add(name, "=", choice.toString()));
            }
        }
        Map<String, Parameter<?>> outputs = factory.getResultInfo(process, null);
        outputs.forEach((key, output) -> add("output", process.toString(), key, output.type.getSimpleName()));
        add("output", process.toString(), outputs.keySet().iterator().next(), "comes first");
    }

    private void listAttributes() {
        Map<String, Object> inputs = new HashMap<>(Map.of(
                "areaWkt", "SRID=32632;POLYGON((500000 5200000,500600 5200000,500600 5200400,500000 5200000))",
                "sweepWidth", "64",
                "startTime", START,
                "layers", "tracks,frontiers,positions,cells,unswept,waypoints"));
        Object tracks = listAttributes("attribute", "Plan", inputs).get("tracks");
        inputs.putAll(Map.of("team", "2", "layers", "tracks,unswept,waypoints,assignments"));
        listAttributes("team attribute", "Plan", inputs);
        inputs.keySet().retainAll(Set.of("areaWkt", "sweepWidth"));
        inputs.put("walked", tracks);
        listAttributes("assessment attribute", "Assess", inputs);
    }

    private Map<String, Object> listAttributes(String kind, String process, Map<String, Object> inputs) {
        Map<String, Object> outputs =
                factory.create(new NameImpl("sweep", process)).execute(inputs, null);
        outputs.forEach((name, output) -> {
            if (output instanceof SimpleFeatureCollection layer) {
                layer.getSchema()
                        .getAttributeDescriptors()
                        .forEach(column -> add(
                                kind,
                                name,
                                column.getLocalName(),
                                column.getType().getBinding().getSimpleName()));
            }
        });
        return outputs;
    }

    private void listFiles(Path folder) throws IOException {
        Path area = Files.writeString(folder.resolve("area.json"), Run.FIELD);
        Path out = folder.resolve("out");
        String formats = "--format gpkg,gpx,kml,caltopo,qgc --altitude 50 --start-time " + START;
        Run.of("plan", "--area", area, "--sensor disc --sweep-width 201", formats, "--out", out)
                .succeeded();
        Run.of("curve", "--area", area, "--sweep-width 201 --max-robots 3 --out", out)
                .succeeded();
        listFolder("", out, "summary.json", "curve.json");

        Path team = folder.resolve("team");
        Run.of("plan", "--area", area, "--sweep-width 201 --team 2 --format dji", formats, "--out", team)
                .succeeded();
        Run.of("curve", "--area", area, "--sweep-width 201 --team 2 --out", team)
                .succeeded();
        listFolder("team ", team, "summary.json", "curve.json");

        Path assessment = folder.resolve("assessment");
        String options = "--sweep-width 64 --format gpkg,gpx,kml,caltopo --walked";
        Run.of("assess", "--area", area, options, out.resolve("tracks.geojson"), "--out", assessment)
                .succeeded();
        listFolder("assessment ", assessment, "summary.json");
    }

    private void listFolder(String kind, Path out, String... jsonFiles) throws IOException {
        Run.contents(out).keySet().forEach(name -> add(kind + "file", name));
        for (String name : jsonFiles) {
            try (JsonParser json =
                    new JsonFactory().createParser(out.resolve(name).toFile())) {
                while (json.nextToken() != null) {
                    if (json.currentToken() == JsonToken.FIELD_NAME) {
                        add(kind + "key", name, json.currentName());
                    }
                }
            }
        }
    }
}
