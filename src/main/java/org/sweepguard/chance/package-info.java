/**
 * The chance of finding a subject who is likelier in some places.
 *
 * <p>{@code Whereabouts} is a likelihood as weighted points of the free space, and gives every figure of chance. {@code Tiles}
 * sums those points, and {@code Ranking} orders the tiles by chance for each second of searching, so that the first so many
 * are always compact ground. {@code Selection} fits those to routes, and {@code Barriers} allows for the ways round obstacles.
 * The seconds are only estimates: a plan is made for the ground that it picks, and is measured.
 */
@NullMarked
package org.sweepguard.chance;

import org.jspecify.annotations.NullMarked;
