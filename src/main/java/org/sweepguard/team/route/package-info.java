/**
 * Sharing and ordering, on costs in seconds. It knows no geometry.
 *
 * <p>A {@code Problem} is lanes, each with two ends, and the seconds between them. A route is the end by which each of its
 * lanes is entered, in order. {@code GreedyLinks} and {@code TourSearch} order one {@code Circuit}; {@code Sorties} cuts a
 * route to the endurance; and {@code Sharing} moves the borders between shares until all end together.
 *
 * <p>All of it is heuristic. It is bounded by the work in {@code Budget}, never by the clock, and no result depends on
 * which thread comes first.
 */
@NullMarked
package org.sweepguard.team.route;

import org.jspecify.annotations.NullMarked;
