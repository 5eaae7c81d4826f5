package org.sweepguard.wps;

import org.sweepguard.export.Outputs;
import org.sweepguard.gis.Site;

/** A finished plan or assessment, for the processes that return it as one text. */
interface Run {
    /** The layers that were asked for, and the summary. */
    Outputs<?> results();

    Site site();
}
