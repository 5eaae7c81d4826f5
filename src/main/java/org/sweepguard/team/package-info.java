/**
 * Team plans: lanes that keep the promise wherever they lie, shared among the robots that there are.
 *
 * <ol>
 *   <li>{@code StraightLanes} lays parallel lanes, and {@code WallLanes} adds what the walls need. The other sweeps
 *       take the lanes of a line plan.
 *   <li>{@code LaneGraph} cuts the lanes short, and measures the ways between their ends; {@code Corners} and
 *       {@code Joints} take tiny steps out of those.
 *   <li>Once there is a route, {@code Tightening} and {@code Smoothing} move the wall lanes within their gates to suit
 *       it, and {@code Spurs} adds a lane where ground has only a glimpse of the others.
 *   <li>{@code Partition} gives each robot a compact share; {@code GreedyLinks} and {@code TourSearch} order it;
 *       {@code Sorties} cuts it to the endurance; and {@code Sharing} moves the borders until all end together.
 *   <li>{@code Singles} or {@code Crews} walk the routes, a {@code Walk} draws and times their legs, and {@code Grounds} draws the shares.
 * </ol>
 *
 * <p>The promise rests on the lanes and their gates alone, since every lane is then walked whole. The rest is heuristic: it is
 * bounded by work done, never by the clock, so the same input gives the same plan.
 */
@NullMarked
package org.sweepguard.team;

import org.jspecify.annotations.NullMarked;
