/**
 * From lanes to the lines that robots walk: the ways between lanes, their seconds, and the polish of final routes.
 *
 * <p>A {@code LaneGraph} finds the ways between the ends of lanes, and {@code LaneCosts} makes it a routing problem. Every
 * second comes from the {@code Pace}. {@code Polish} turns final routes into the lanes of a new graph: {@code Tightening}
 * pulls them taut, {@code Smoothing} takes out tiny steps, and {@code Spurs} serves the ground that has only a glimpse of them.
 * A {@code Walk} then draws and times the legs.
 *
 * <p>A polished route passes every gate that its lanes had, and stays in the free space, so it keeps their promise.
 */
@NullMarked
package org.sweepguard.team.ways;

import org.jspecify.annotations.NullMarked;
