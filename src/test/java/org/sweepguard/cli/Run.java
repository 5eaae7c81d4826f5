package org.sweepguard.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sweepguard.io.Summaries;

/** A finished run of the command line in this JVM. */
public record Run(int status, String out, String err) {
    /** An open field, 600 m from west to east and 400 m from south to north. */
    static final String FIELD = """
            {"type":"Polygon","crs":{"properties":{"name":"EPSG:32632"}},"coordinates":
            [[[500000,5200000],[500600,5200000],[500600,5200400],[500000,5200400],[500000,5200000]]]}""";

    /** An argument that starts with two hyphens is split at spaces. */
    public static Run of(Object... arguments) {
        String[] words = Arrays.stream(arguments)
                .map(String::valueOf)
                .flatMap(word -> word.startsWith("--") ? Arrays.stream(word.split(" ")) : Stream.of(word))
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Run(status, out.toString(), err.toString());
    }

    public Run succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** Checks that it was refused in one line, and returns that. */
    public String refusal() {
        assertThat(status).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).hasLineCount(1).startsWith("sweep: ");
        return err.strip();
    }

    public static Map<String, Object> summary(Path out) throws IOException {
        return Summaries.parse(Files.readString(out.resolve("summary.json")));
    }

    /** Every file and folder below a folder, hidden ones too, with its bytes. */
    public static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path file : tree.skip(1).toList()) {
                contents.put(
                        folder.relativize(file).toString().replace('\\', '/'),
                        Files.isDirectory(file) ? "" : Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }
}
