package org.sweepguard.release;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What this build has packaged. {@code target} may also hold the files of an earlier version. */
public final class Built {
    static final String VERSION = Objects.requireNonNull(System.getProperty("sweepguard.version"), "run mvn verify");

    private Built() {}

    /** The standalone jar's command line. */
    public static ProcessBuilder sweep(String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                new ArrayList<>(List.of(java, "-jar", file("standalone.jar").toString()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    /** The jar or zip with an ending such as {@code standalone.jar}. */
    public static Path file(String ending) {
        return Path.of("target", "sweepguard-" + VERSION + "-" + ending).toAbsolutePath();
    }
}
