package org.sweepguard.release;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sweepguard.Tools;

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

    /** Unpacks the release zip into a folder, and returns the one that has its launcher. */
    static Path unpack(Path folder) throws IOException, InterruptedException {
        Tools.require("unzip", "-v");
        Tools.output("unzip", "-q", file("bin.zip").toString(), "-d", folder.toString());
        return folder.resolve("sweepguard-" + VERSION);
    }

    /** The jar or zip with an ending such as {@code standalone.jar}. */
    public static Path file(String ending) {
        return Path.of("target", "sweepguard-" + VERSION + "-" + ending).toAbsolutePath();
    }
}
