/**
 * Finds the times and the devices in the attributes of a GPS log, for the file readers and the processes alike.
 *
 * <p>A time is in seconds, since 1970 where the date is known, and NaN where there is none. Fixes are only sorted by
 * device and time, never cleaned or thinned. Whatever could be read in two ways is named in a warning, or refused.
 */
@NullMarked
package org.sweepguard.gis.fix;

import org.jspecify.annotations.NullMarked;
