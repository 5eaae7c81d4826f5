/**
 * The borders between robots. {@code Partition} deals lanes out in compact shares of even weight, and {@code Grounds} draws
 * each share's ground. The grounds tile the free space.
 */
@NullMarked
package org.sweepguard.team.borders;

import org.jspecify.annotations.NullMarked;
