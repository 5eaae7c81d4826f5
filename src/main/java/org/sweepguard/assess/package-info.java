/**
 * Bands and gaps from the tracks that were searched, by the rule of {@code sight}.
 *
 * <p>{@code Searched} holds what counts of some tracks. {@code Survey} samples their detection on a grid, behind every
 * corner and along the walls, and {@code Contours} outlines the bands of {@code Coverage} on their better side. A shadow
 * that is smaller than the grid's largest squares and touches no wall may go unseen.
 */
@NullMarked
package org.sweepguard.assess;

import org.jspecify.annotations.NullMarked;
