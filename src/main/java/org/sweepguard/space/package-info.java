/**
 * The ground to sweep, and the ground that may be crossed on the way, in working metres.
 *
 * <p>Input may be any JTS geometry with finite coordinates, and is never modified. Invalid polygons are repaired, with
 * a warning: the area keeps all the ground that its outline encloses. The result is a set of rings that do not cross,
 * with the free space on their left. Where shapes meet, points within a few hundredths of a micrometre are taken as
 * one, so a shared wall leaves no sliver. Every other change to the ground is reported as unswept.
 */
@NullMarked
package org.sweepguard.space;

import org.jspecify.annotations.NullMarked;
