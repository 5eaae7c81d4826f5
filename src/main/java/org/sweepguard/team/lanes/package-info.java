/**
 * Patches of ground, each with its own spacing and direction, and the lanes that keep the promise on them.
 *
 * <p>A {@code Patch} of {@code Need}s goes in, and its {@code Lanes} come out, immutable. A {@code Ruling} places parallel
 * lines as if there were no walls: evenly, or by {@code Skyline} as zones and gaps call for. {@code StraightLanes} keeps their
 * parts in the free space, and {@code WallLanes} adds what the walls need. {@code CurvedLanes} takes those of a line plan.
 * {@code Bends} and {@code Hillsides} cut a patch where its lanes had better change direction.
 *
 * <p>A patch keeps its promise if each of its lanes is walked whole, or any line through that lane's gates is, whatever
 * other patches do.
 */
@NullMarked
package org.sweepguard.team.lanes;

import org.jspecify.annotations.NullMarked;
