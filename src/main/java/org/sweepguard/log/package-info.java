/**
 * From the fixes of GPS logs to the lines that count as searching.
 *
 * <p>The result does not depend on how a walk is cut into logs and lines, on their order, or on copies of them. Where
 * the fixes cannot tell, less is counted, and a warning says so.
 *
 * <p>{@code Logs} runs the stages. {@code Copies} leaves out what is given twice, {@code Pieces} joins what was cut,
 * {@code Clock} gives each fix a time, {@code Travel} leaves out drives and jumps, {@code Wander} straightens the rest,
 * and {@code Rests} shrinks each rest to a point.
 */
@NullMarked
package org.sweepguard.log;

import org.jspecify.annotations.NullMarked;
