/**
 * The planning ring's front door: from a free space, a sweep and a sensor to a plan, all in working metres.
 *
 * <p>The fleet is the minimum, and its proof has been checked. Results depend on the input alone. Bad input is an
 * {@link org.sweepguard.job.InputException}. A plan works out its layers when they are first asked for, and belongs to
 * the thread that made it.
 */
@NullMarked
package org.sweepguard.plan;

import org.jspecify.annotations.NullMarked;
