package org.sweepguard.wps;

import java.util.List;
import org.sweepguard.job.Internal;

/** A progress listener whose owner has read the inputs itself. Its warnings come first in the summary and the exports. */
@Internal
public interface Forewarned {
    List<String> earlierWarnings();
}
