/**
 * Members that keep contact.
 *
 * <p>{@code Rows} groups lanes into blocks, with one row for each member, and orders each row. {@code Blocks} takes the rows
 * once they are polished, and is routed as lanes are. A {@code Crew} then walks a route of blocks, and each member is within
 * the contact distance of the next throughout.
 */
@NullMarked
package org.sweepguard.team.crew;

import org.jspecify.annotations.NullMarked;
