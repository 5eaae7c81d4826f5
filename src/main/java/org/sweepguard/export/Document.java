package org.sweepguard.export;

import java.util.List;
import org.sweepguard.job.Internal;

/** A summary or a curve. It is passed on as a value, and becomes text only where it leaves the product. */
@Internal
public interface Document {
    List<String> warnings();

    /** As the processes return it, in ASCII. */
    String json();
}
