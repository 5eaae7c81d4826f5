/**
 * Reads the files that users bring, and writes GeoJSON and GeoPackage. Only the standalone jar has this package.
 *
 * <p>A reader returns every vertex as the file has it, east first, or throws an
 * {@link org.sweepguard.job.InputException} that names the file and the place. It makes one repair, with a warning:
 * rings and lines that JTS could not hold are closed or padded. All other repair is the planner's. Heights and
 * measures are dropped.
 *
 * <p>No count in a file is trusted: the limits on vertices, nesting and unzipped size apply before memory is taken.
 * Readers follow no link, resolve no entity and never use an archive's names as paths.
 */
@NullMarked
package org.sweepguard.io;

import org.jspecify.annotations.NullMarked;
