/**
 * Rasters as fields over working metres.
 *
 * <p>Only the window round the search is read, within the limit on cells, and it stays on the raster's own grid. A
 * missing value is NaN, and never 0. Nothing here names a JAI type, since GeoTools 34 replaces those.
 */
@NullMarked
package org.sweepguard.gis.raster;

import org.jspecify.annotations.NullMarked;
