/**
 * The one rule of detection at a point, for every plan's check, every mean and the assessment.
 *
 * <p>A <em>pass</em> is one approach of a walk to the point. It finds the subject with the sensor's probability at its
 * least distance that no wall hides, and passes miss independently. A walk that draws off and returns earns only what it
 * gains from half as far as it drew off, so neither a bend nor a wobble is a second pass. The nearest tracks to either
 * side on a straight line through the point are always two passes, and a plan's promise relies on those two alone.
 *
 * <p>Only geometry counts: not who walked a line, in which direction, or how it is cut. Faint passes and some lines go
 * untried, so a figure may be too low but never too high. This package shares no geometry with the planner, which it
 * checks. Every distance is stretched by the zones before it reaches the sensor.
 *
 * <p>{@code Sight} is the front door. {@code Walks} strings the lines together, {@code Walls} finds what can be seen of
 * them, {@code Passes} compounds them, and {@code Promise} searches for the line with a track to either side.
 */
@NullMarked
package org.sweepguard.sight;

import org.jspecify.annotations.NullMarked;
