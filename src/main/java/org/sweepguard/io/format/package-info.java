/**
 * One reader for each file format, behind {@link org.sweepguard.io.format.Format}.
 *
 * <p>A reader returns every vertex as the file has it, east first, or throws an
 * {@link org.sweepguard.job.InputException} that names the file and the place. Rings and lines that JTS could not
 * hold are closed or padded, with a warning; all other repair is the planner's. Heights are dropped, and so are
 * measures that are not times. A log is never cleaned or thinned, but for records that are no fix. A
 * format that has only text gives only text.
 *
 * <p>No count in a file is trusted: the limits on vertices and nesting apply before memory is taken. Readers follow no
 * link and resolve no entity.
 */
@NullMarked
package org.sweepguard.io.format;

import org.jspecify.annotations.NullMarked;
