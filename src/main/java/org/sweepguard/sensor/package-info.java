/**
 * Lateral range curves, and the number of robots that they call for.
 *
 * <p>A curve gives the probability of detection in one pass at a distance, and never rises with distance. As in the
 * paper, the promise counts only the nearest robot on each side of a point.
 */
@NullMarked
package org.sweepguard.sensor;

import org.jspecify.annotations.NullMarked;
