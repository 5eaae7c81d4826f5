package org.sweepguard.folder;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.sweepguard.job.Internal;

/** The files that a request asks for. */
@Internal
public interface Contents {
    /** The map page's file. */
    String MAP = "map.html";

    /** The names that are known before the process runs: all but those of the files for the robots. */
    List<String> names();

    /** The inputs that the process needs in place of the user's. */
    Map<String, Object> overrides();

    /** Writes everything but the summary, and returns that, with the readers' warnings and ours in it. */
    String write(Map<String, Object> outputs, Results results, Consumer<String> tasks) throws IOException;

    /** Whether a map page was written. */
    boolean mapped();

    /** Sentences on the files that were written. */
    List<String> told();
}
