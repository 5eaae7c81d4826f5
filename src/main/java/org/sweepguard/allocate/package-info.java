/**
 * How many robots go through each cell.
 *
 * <p>The fleet is the minimum flow through the cell graph that meets every demand (Feng, Guo and Yu, ICRA 2023,
 * Algorithm 2). Each cell first gets its demand, which leaves some junctions with spare robots and others short. The
 * fleet is smallest when as many spare robots as possible go on, as extras through later cells, to where they are
 * wanted: one maximum flow. All numbers are whole, nothing recurses, and no allocation is returned before its proof
 * has been checked.
 */
@NullMarked
package org.sweepguard.allocate;

import org.jspecify.annotations.NullMarked;
