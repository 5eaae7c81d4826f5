package org.sweepguard.folder;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.geotools.api.util.ProgressListener;
import org.sweepguard.export.Document;
import org.sweepguard.export.Outputs;
import org.sweepguard.job.Internal;

/** The files that a request asks for. */
@Internal
public interface Contents<S extends Document> {
    /** The map page's file. */
    String MAP = "map.html";

    /** The names that are known before the process runs: all but those of the files for the robots. */
    List<String> names();

    /** Runs the process on the user's inputs, for the layers that the files need. */
    Outputs<S> run(Map<String, Object> inputs, ProgressListener listener);

    /** Writes everything but the summary, and returns that, with the readers' warnings and ours in it. */
    S write(Outputs<S> outputs, Results results, Consumer<String> tasks) throws IOException;

    /** Whether a map page was written. */
    boolean mapped();

    /** Sentences on the files that were written. */
    List<String> told();
}
