package org.sweepguard.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A hidden folder inside the output folder, so that renames out of it are atomic. It is locked against other runs. It
 * goes when the run ends or is interrupted, with any empty folders made for it; what a killed run left, the next clears.
 */
final class Staging implements Closeable {
    private static final String NAME = ".sweepguard-staging";
    private static final String LOCK = "lock";

    private final Path path;
    private final List<Path> made = new ArrayList<>();
    private final FileChannel lock;
    private final Thread onInterrupt = new Thread(this::remove);
    private boolean removed;

    Staging(Path folder) throws IOException {
        path = folder.resolve(NAME);
        for (Path missing = folder.toAbsolutePath();
                missing != null && !Files.exists(missing);
                missing = missing.getParent()) {
            made.add(missing);
        }
        if (Files.isSymbolicLink(path)) {
            throw new IOException(path + " is in the way");
        }
        Files.createDirectories(path);
        lock = FileChannel.open(path.resolve(LOCK), CREATE, WRITE, NOFOLLOW_LINKS);
        if (isTaken()) {
            lock.close();
            throw new IOException("another run is writing there");
        }
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        empty();
    }

    private boolean isTaken() {
        try {
            return lock.tryLock() == null;
        } catch (OverlappingFileLockException inThisProgram) {
            return true;
        } catch (IOException noLocksOnThisDisk) {
            return false;
        }
    }

    synchronized Path path() throws IOException {
        if (removed) {
            throw new IOException("the run was interrupted");
        }
        return path;
    }

    synchronized Path create(String name) throws IOException {
        Path file = path().resolve(name);
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        return Files.createFile(file);
    }

    @Override
    public void close() {
        remove();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and finds nothing left to do.
        }
    }

    private synchronized void remove() {
        if (removed) {
            return;
        }
        removed = true;
        try (lock) {
            empty();
            Files.delete(path.resolve(LOCK));
        } catch (IOException stuck) {
            // The results are whole either way, and the next run clears what is left.
        }
        removeIfEmpty(path);
        made.forEach(Staging::removeIfEmpty);
    }

    private void empty() throws IOException {
        try (Stream<Path> tree = Files.walk(path)) {
            for (Path file : tree.sorted(Comparator.reverseOrder()).toList()) {
                if (!file.equals(path) && !file.equals(path.resolve(LOCK))) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    static void removeIfEmpty(Path folder) {
        try {
            if (Files.isDirectory(folder, NOFOLLOW_LINKS)) {
                Files.delete(folder);
            }
        } catch (IOException notEmpty) {
            // It holds results, or somebody else's files.
        }
    }
}
