package org.sweepguard.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sweepguard.export.Document;
import org.sweepguard.folder.Results;
import org.sweepguard.job.InputException;

/**
 * Replaces one command's earlier results in a folder with new ones, all or nothing. Files are written to a staging
 * folder inside it, then renamed into place. Only files that the {@link Ledger} knows as ours are ever replaced or
 * removed, and never an input.
 */
final class OutFolder {
    private final Path folder;
    private final String ledgerName;
    private final String mainFile;
    private final List<Path> inputs;

    /** Writes the results and returns the content of the main file. */
    interface Content<D extends Document> {
        D writeTo(Results results) throws IOException;
    }

    /** @param notes a sentence for each earlier result that had to be left in the folder */
    record Outcome<D extends Document>(D document, List<String> notes) {}

    private record Staged(Staging staging, Set<String> names) implements Results {
        @Override
        public Path file(String name) throws IOException {
            names.add(name);
            return staging.create("new/" + name);
        }

        @Override
        public void discard(String name) {
            names.remove(name);
        }
    }

    /** @param mainFile the file that every run writes: it leaves first and arrives last, so it marks a whole set */
    OutFolder(Path folder, String command, String mainFile, List<Path> inputs) {
        this.folder = folder;
        this.ledgerName = ".sweepguard-" + command;
        this.mainFile = mainFile;
        this.inputs = inputs;
    }

    /** Refuses, before any long work, a folder that could not take these files. */
    void check(Collection<String> names) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing, NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new InputException("out", existing + " is not a folder.");
        }
        try {
            if (!Files.isWritable(existing)) {
                throw new AccessDeniedException(existing.toString());
            }
            check(new Ledger(folder, ledgerName), names);
        } catch (IOException failure) {
            throw cannotWrite(failure);
        }
    }

    <D extends Document> Outcome<D> replace(Content<D> content) {
        try (Staging staging = new Staging(folder)) {
            Staged results = new Staged(staging, new LinkedHashSet<>());
            D document = content.writeTo(results);
            results.text(mainFile, document.json());
            synchronized (staging) { // An interrupt waits for the swap to end.
                return new Outcome<>(document, swap(staging.path(), results.names));
            }
        } catch (IOException failure) {
            throw cannotWrite(failure);
        }
    }

    private void check(Ledger ledger, Collection<String> names) throws IOException {
        for (String name : names) {
            Path file = folder.resolve(name);
            if (isInput(file)) {
                throw new InputException("out", file + " is an input and would be overwritten; choose another folder.");
            }
            if (Files.exists(file, NOFOLLOW_LINKS) && !ledger.owns(name)) {
                String why = ledger.names().contains(name)
                        ? "has changed since SweepGuard wrote it"
                        : "was not written by SweepGuard";
                throw new InputException(
                        "out", file + " " + why + " and would be overwritten; move it or choose another folder.");
            }
        }
    }

    private boolean isInput(Path file) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                return true;
            }
        }
        return false;
    }

    private List<String> swap(Path staging, Set<String> names) throws IOException {
        Ledger ledger = new Ledger(folder, ledgerName);
        check(ledger, names);
        List<String> lines = new ArrayList<>();
        for (String name : names) {
            lines.add(Ledger.line(staging.resolve("new"), name));
        }
        Set<String> leaving = new LinkedHashSet<>(List.of(mainFile));
        leaving.addAll(ledger.names());
        leaving.removeIf(name -> !Files.exists(folder.resolve(name), NOFOLLOW_LINKS));
        List<String> notes = new ArrayList<>();
        for (String name : List.copyOf(leaving)) {
            boolean ours = names.contains(name) || ledger.owns(name);
            if (!ours || isInput(folder.resolve(name))) {
                leaving.remove(name);
                if (ours) {
                    lines.add(Ledger.line(folder, name));
                }
                notes.add(folder.resolve(name) + " is from an earlier run; it was kept because it "
                        + (ours ? "is an input." : "has been changed."));
            }
        }

        // Should the power fail during the renames, the list owns the files of both runs, and the next run tidies up.
        Set<String> both = new LinkedHashSet<>(ledger.lines());
        both.addAll(lines);
        Ledger.write(staging.resolve("both"), both);
        Ledger.write(staging.resolve("list"), lines);
        Path list = folder.resolve(ledgerName);
        Deque<Path[]> done = new ArrayDeque<>();
        try {
            if (Files.exists(list, NOFOLLOW_LINKS)) {
                move(list, staging.resolve("earlier"), done);
            }
            move(staging.resolve("both"), list, done);
            for (String name : leaving) {
                move(folder.resolve(name), staging.resolve("old/" + name), done);
            }
            for (String name : names) {
                if (!name.equals(mainFile)) {
                    move(staging.resolve("new/" + name), folder.resolve(name), done);
                }
            }
            move(staging.resolve("new/" + mainFile), folder.resolve(mainFile), done);
            if (lines.size() == 1 && mainFile.equals(Results.SUMMARY)) {
                Files.delete(list);
            } else {
                Files.move(staging.resolve("list"), list, ATOMIC_MOVE);
            }
        } catch (IOException failure) {
            for (Path[] move : done) {
                Files.move(move[1], move[0], ATOMIC_MOVE);
            }
            throw failure;
        }
        leaving.stream()
                .filter(name -> name.contains("/"))
                .map(name -> folder.resolve(name.substring(0, name.indexOf('/'))))
                .distinct()
                .forEach(Staging::removeIfEmpty);
        return notes;
    }

    private static void move(Path from, Path to, Deque<Path[]> done) throws IOException {
        Path parent = to.toAbsolutePath().getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        Files.move(from, to, ATOMIC_MOVE);
        done.push(new Path[] {from, to});
    }

    private InputException cannotWrite(IOException failure) {
        String why = failure instanceof AccessDeniedException
                ? "permission denied"
                : failure instanceof FileAlreadyExistsException
                        ? failure.getMessage() + " is in the way"
                        : failure.getMessage();
        return new InputException("out", "cannot write to " + folder + ": " + why + ".");
    }
}
