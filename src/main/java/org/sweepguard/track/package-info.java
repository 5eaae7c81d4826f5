/**
 * Turns an allocation into timed tracks.
 *
 * <p>Each cell is cut into <em>levels</em>: frontiers between which everything changes linearly. A robot's place on a
 * level is a <em>post</em>, and its run of posts a <em>lane</em>. The valid formations of a stretch are a convex set,
 * so the promise holds between two levels if it holds on both.
 *
 * <ol>
 *   <li>{@code Roster} finds from when and until when each of a cell's robots is needed.
 *   <li>{@code Handover} decides at each junction who goes on to which cell, who stops and who starts.
 *   <li>{@code Lanes} pulls each lane taut within the room that the walls and the other robots leave it.
 *   <li>{@code Clock} times and draws the lanes, at the {@code Paces} of each cell; {@code Dispatcher} joins them by
 *       transits.
 * </ol>
 *
 * <p>Drawn tracks lie within 2 cm of exact ones that keep the promise. Wherever a stretch has 2 cm to spare for each
 * robot, the drawn tracks keep it themselves.
 */
@NullMarked
package org.sweepguard.track;

import org.jspecify.annotations.NullMarked;
