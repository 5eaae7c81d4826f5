package org.sweepguard.export.mission;

import java.util.List;
import org.sweepguard.gis.Fix;
import org.sweepguard.job.Internal;

/**
 * What one drone follows without a break.
 *
 * @param name of its files, without the extension
 */
@Internal
public record Stage(int robot, String name, List<Fix> fixes) {}
