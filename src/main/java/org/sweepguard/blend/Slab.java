package org.sweepguard.blend;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Internal;

/**
 * The ground between two frontiers. Both run from the right bank to the left, and each point of the first moves straight
 * to its fellow on the second.
 *
 * @param start the progress of the first, which counts the drawn lines from 0
 */
@Internal
public record Slab(double start, double end, List<Coordinate> from, List<Coordinate> to) {}
