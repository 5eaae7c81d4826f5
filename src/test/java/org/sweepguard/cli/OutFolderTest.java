package org.sweepguard.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sweepguard.export.Document;

class OutFolderTest {
    @TempDir
    Path out;

    private Map<String, String> before;

    @BeforeEach
    void runOnce() throws IOException {
        Files.writeString(out.resolve("notes.txt"), "mine");
        write(folder(), "first", "tracks.geojson", "cells.geojson", "missions/a.plan");
        before = Run.contents(out);
    }

    private record Text(String json, List<String> warnings) implements Document {}

    private OutFolder folder(Path... inputs) {
        return new OutFolder(out, "plan", "summary.json", List.of(inputs));
    }

    private static List<String> write(OutFolder folder, String text, String... names) {
        return folder.replace(results -> {
                    for (String name : names) {
                        results.text(name, text);
                    }
                    return new Text(text, List.of());
                })
                .notes();
    }

    @Test
    void removesOnlyItsOwnStaleFiles() throws IOException {
        assertThat(write(folder(), "second", "tracks.geojson")).isEmpty();
        assertThat(Run.contents(out))
                .containsOnlyKeys(".sweepguard-plan", "notes.txt", "summary.json", "tracks.geojson")
                .containsEntry("tracks.geojson", "second\n");
    }

    @Test
    void aFailureWhileWritingChangesNothing() throws IOException {
        OutFolder.Content<Text> failing = results -> {
            results.text("tracks.geojson", "second");
            throw new IOException("No space left on device");
        };
        assertThatThrownBy(() -> folder().replace(failing))
                .hasMessageStartingWith("out: ")
                .hasMessageContaining("No space");
        assertThatThrownBy(() -> new OutFolder(out.resolve("a/b"), "plan", "summary.json", List.of()).replace(failing))
                .hasMessageContaining("No space");
        assertThat(Run.contents(out)).isEqualTo(before);
    }

    @Test
    void aFailureAmongTheRenamesIsUndone() throws IOException {
        assertThatThrownBy(() -> write(folder(), "second", "tracks.geojson", "notes.txt/a"))
                .hasMessageContaining("in the way");
        assertThat(Run.contents(out)).isEqualTo(before);
    }

    @Test
    void neverOverwritesAnInputOrAStrangersFile() throws IOException {
        OutFolder reading = folder(out.resolve("missions/../cells.geojson"));
        assertThatThrownBy(() -> reading.check(List.of("cells.geojson"))).hasMessageContaining("is an input");
        assertThatThrownBy(() -> write(reading, "second", "cells.geojson")).hasMessageContaining("is an input");
        assertThatThrownBy(() -> write(folder(), "second", "notes.txt")).hasMessageContaining("was not written by");
        assertThat(Run.contents(out)).isEqualTo(before);
    }

    @Test
    void keepsAndNamesStaleFilesThatWereEditedOrAreInputs() throws IOException {
        Files.writeString(out.resolve("tracks.geojson"), "FIRST\n");
        assertThatThrownBy(() -> write(folder(), "second", "tracks.geojson")).hasMessageContaining("has changed since");
        assertThat(write(folder(out.resolve("cells.geojson")), "second"))
                .hasSize(2)
                .allMatch(note -> note.contains("from an earlier run"));
        assertThat(Run.contents(out))
                .containsEntry("tracks.geojson", "FIRST\n")
                .containsEntry("cells.geojson", "first\n");
    }

    @Test
    void aListCannotReachOutsideItsFolder() throws IOException {
        Path inner = Files.createDirectory(out.resolve("inner"));
        Ledger.write(inner.resolve(".sweepguard-plan"), List.of(Ledger.line(inner, "../notes.txt")));
        write(new OutFolder(inner, "plan", "summary.json", List.of()), "second");
        assertThat(out.resolve("notes.txt")).hasContent("mine");
    }

    @Test
    void oneRunAtATimeAndAKilledRunIsClearedUp() throws IOException {
        try (Staging other = new Staging(out)) {
            Path theirs = other.create("new/tracks.geojson");
            assertThatThrownBy(() -> write(folder(), "second")).hasMessageContaining("another run");
            assertThat(theirs).exists();
        }
        Files.writeString(
                Files.createDirectories(out.resolve(".sweepguard-staging/new")).resolve("tracks.geojson"), "half");
        write(folder(), "first", "tracks.geojson", "cells.geojson", "missions/a.plan");
        assertThat(Run.contents(out)).isEqualTo(before);
    }
}
