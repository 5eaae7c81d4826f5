package org.sweepguard.gis.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.function.Consumer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;

/**
 * A raster that is yet to be read.
 *
 * @param name what messages call it
 * @param corners from a column and a row to the CRS, east first; whole numbers are the corners of cells
 * @param unit of its values, in its own words; empty if it names none
 * @param bytes whether a value has 8 bits at most
 */
@Internal
public record Tile(
        String name,
        @Nullable CoordinateReferenceSystem crs,
        AffineTransform corners,
        Rectangle extent,
        String unit,
        boolean bytes,
        Cells cells) {

    public interface Cells {
        /** The values of a part of the extent, row by row, with NaN for those that are missing. */
        float[] read(Rectangle window, Job job) throws IOException;
    }

    /** A coverage or a file. An archive may hold several tiles. */
    public interface Source {
        /** A tile can be read only until the visitor returns. */
        void forEach(Consumer<Tile> visitor);
    }
}
