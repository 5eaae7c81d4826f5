/**
 * Blends between drawn fronts within the area, so that the frontier follows its bends.
 *
 * <p>The lines are open, and may stop short of the area's edge or run past it. The result is a run of slabs that tile a
 * simple polygon round the area, with a frontier that is always one line from bank to bank. Obstacles play no part.
 *
 * <ol>
 *   <li>{@code Rim} draws that polygon, a little outside the area.
 *   <li>{@code Gates} takes each line from rim to rim, and checks their order.
 *   <li>{@code Mesh} triangulates each {@code Reach}, the ground between two gates.
 *   <li>{@code Harmonic} finds a smooth time on the mesh, whose level lines are the frontiers.
 * </ol>
 *
 * <p>It is used only where a straight blend would miss free ground or pass it twice. Tolerances are fractions of the
 * area's width, which is twice its size over its perimeter. If the area has narrow inlets, the sweep is tried both across
 * and round them, and the one whose longest frontier is shorter is kept.
 */
@NullMarked
package org.sweepguard.blend;

import org.jspecify.annotations.NullMarked;
