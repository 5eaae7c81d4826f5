/**
 * Patches of ground, each with its own spacing and direction, and the lanes that keep the promise on them.
 *
 * <p>A {@code Patch} goes in, and its {@code Lanes} come out, immutable. {@code StraightLanes} lays parallel lanes, and
 * {@code WallLanes} adds what the walls need; {@code CurvedLanes} takes those of a line plan. {@code Bends} cuts a patch
 * where its lanes had better change direction.
 *
 * <p>A patch keeps its promise if each of its lanes is walked whole, or any line through that lane's gates is. Its outline is
 * a wall to its lanes, so that holds whatever lies beyond it.
 */
@NullMarked
package org.sweepguard.team.lanes;

import org.jspecify.annotations.NullMarked;
