package org.sweepguard.gis.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.io.EOFException;
import java.io.IOException;
import java.util.Objects;
import javax.imageio.ImageReader;
import javax.measure.Unit;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.coverage.grid.GridCoverage2D;
import org.sweepguard.gis.crs.Definitions;
import org.sweepguard.gis.raster.TiffFile.Meaning;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.job.Limit;
import si.uom.SI;

/** Takes a GeoTools coverage, as GeoServer gives one, for a tile. Its image is read through {@code java.awt} alone. */
@Internal
public final class Coverages {
    private static final int ROWS_AT_ONCE = 256;

    private Coverages() {}

    public static Tile tile(String input, String name, GridCoverage2D coverage) {
        RenderedImage image = coverage.getRenderedImage();
        int bands = image.getSampleModel().getNumBands();
        if (bands > 2) {
            throw new InputException(
                    input,
                    name + " has " + bands + " bands, so it is a picture; give a raster with one number in each cell.");
        }
        if (!(coverage.getGridGeometry().getGridToCRS2D(PixelOrientation.UPPER_LEFT) instanceof AffineTransform grid)) {
            throw new InputException(input, name + " is no regular grid; make it one with gdalwarp.");
        }
        var corners = new AffineTransform(grid);
        CoordinateReferenceSystem crs = coverage.getCoordinateReferenceSystem2D();
        if (Definitions.isNorthFirst(crs)) {
            corners.preConcatenate(new AffineTransform(0, 1, 1, 0, 0, 0));
        }
        double[] noData =
                Objects.requireNonNullElse(coverage.getSampleDimension(0).getNoDataValues(), new double[0]);
        Meaning meaning = meaning(input, name, coverage);
        return new Tile(
                name,
                crs instanceof EngineeringCRS ? null : crs,
                corners,
                new Rectangle(image.getMinX(), image.getMinY(), image.getWidth(), image.getHeight()),
                meaning.unit(),
                image.getSampleModel().getSampleSize(0) <= Byte.SIZE,
                (window, job) -> {
                    Limit.RASTER_CELLS.check(
                            (double) image.getTileWidth() * image.getTileHeight(),
                            input,
                            "cells to read one block of " + name,
                            "save it again with gdal_translate -co TILED=YES");
                    return read(image, noData, meaning, window, job);
                });
    }

    private static float[] read(RenderedImage image, double[] noData, Meaning meaning, Rectangle window, Job job)
            throws IOException {
        boolean alpha = image.getSampleModel().getNumBands() == 2
                && image.getColorModel() != null
                && image.getColorModel().hasAlpha();
        float[] values = new float[window.width * window.height];
        for (int top = 0; top < window.height; top += ROWS_AT_ONCE) {
            job.poll();
            var rows =
                    new Rectangle(window.x, window.y + top, window.width, Math.min(ROWS_AT_ONCE, window.height - top));
            Raster data = decode(image, rows);
            for (int i = 0; i < rows.width * rows.height; i++) {
                int x = rows.x + i % rows.width;
                int y = rows.y + i / rows.width;
                float value = data.getSampleFloat(x, y, 0);
                boolean missing = !Float.isFinite(value) || (alpha && data.getSampleFloat(x, y, 1) == 0);
                for (double none : noData) {
                    missing |= value == (float) none;
                }
                values[top * window.width + i] =
                        missing ? Float.NaN : (float) (meaning.scale() * value + meaning.offset());
            }
        }
        return values;
    }

    /** The decoders run only now, and report a damaged file by any exception. */
    private static Raster decode(RenderedImage image, Rectangle part) throws IOException {
        try {
            return image.getData(part);
        } catch (RuntimeException broken) {
            throw new IOException("it is damaged, or compressed in a way that is not known", broken);
        }
    }

    private static Meaning meaning(String input, String name, GridCoverage2D coverage) {
        var meaning = new Meaning("", 1, 0);
        ImageReader tiff = TiffFile.behind(coverage.getRenderedImage());
        if (tiff != null) {
            try {
                if (!TiffFile.isWhole(tiff)) {
                    throw new EOFException();
                }
                meaning = TiffFile.meaning(tiff);
            } catch (IOException broken) {
                throw new InputException(input, name + " is damaged or cut short; download it again.");
            }
        }
        // GeoServer fills in a unit of radiance for a layer that has none.
        Unit<?> unit = coverage.getSampleDimension(0).getUnits();
        return meaning.unit().isEmpty() && unit != null && unit.isCompatible(SI.METRE)
                ? new Meaning(unit.toString(), 1, 0)
                : meaning;
    }
}
