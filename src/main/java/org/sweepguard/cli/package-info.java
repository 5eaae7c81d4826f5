/**
 * The command line. It reads files, calls the same GeoTools processes as GeoServer does, and writes what they return.
 *
 * <p>Options come from the processes' descriptors, and their values are passed on as text, so the processes do all
 * the validation. The exit status is 0 when done, 2 when the input is at fault, with one sentence that names the
 * option, and 1 when we are. Unless it is 0, the output folder is as it was.
 */
@NullMarked
package org.sweepguard.cli;

import org.jspecify.annotations.NullMarked;
