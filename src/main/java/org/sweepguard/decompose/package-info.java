/**
 * The generalized boustrophedon decomposition (Feng, Guo and Yu, ICRA 2023, Algorithm 1), without its assumption of
 * general position. O(n log n) for n vertices.
 *
 * <p>Events whose times differ by rounding alone are handled together. Every stretch that they touch is closed, the
 * stretches that follow are opened, and old and new are connected where they share a positive length. One stretch
 * leading to one other continues its cell; anything else is a junction. The cells tile the free space, and each
 * knows an upper bound on its longest stretch that is exact to a tenth of a micrometre. Junctions are numbered in the
 * order of the sweep, so every cell leads from a lower number to a higher one.
 */
@NullMarked
package org.sweepguard.decompose;

import org.jspecify.annotations.NullMarked;
