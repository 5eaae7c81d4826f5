/**
 * The borders between robots. {@code Partition} deals lanes out in compact shares of even weight, {@code Tiering}
 * does so for each tier of likelihood in turn, and {@code Grounds} draws each share's ground. The grounds tile the free space.
 */
@NullMarked
package org.sweepguard.team.borders;

import org.jspecify.annotations.NullMarked;
