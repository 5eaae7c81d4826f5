/**
 * Ground that is not the same everywhere, as plain fields over working metres, and the seconds that a line takes on it.
 *
 * <p>{@code Zones} stretch sight and slow travel, heights slow it further, and a {@code Pace} is the one clock for both.
 * A {@code Likelihood} says where the subject may be. Every type is immutable, and serves several threads at once.
 */
@NullMarked
package org.sweepguard.terrain;

import org.jspecify.annotations.NullMarked;
