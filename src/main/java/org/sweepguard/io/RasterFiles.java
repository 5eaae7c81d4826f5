package org.sweepguard.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.sweepguard.gis.raster.Coverages;
import org.sweepguard.gis.raster.Tile;
import org.sweepguard.io.format.AsciiGridReader;
import org.sweepguard.io.format.DataFile;
import org.sweepguard.io.format.HgtReader;
import org.sweepguard.io.format.InputBytes;
import org.sweepguard.io.format.Reading;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;

/** Rasters in files: GeoTIFF, SRTM's .hgt and ASCII grids, also zipped or gzipped. None is opened until it is needed. */
@Internal
public final class RasterFiles {
    private static final String KNOWN = "GeoTIFF, SRTM .hgt file or ASCII grid";

    static {
        // Or JAI says on standard error that it lacks native code.
        System.setProperty("com.sun.media.jai.disableMediaLib", "true");
    }

    private RasterFiles() {}

    private interface Opening {
        void with(Opener opener) throws IOException;
    }

    public static Tile.Source of(String input, Path file) {
        return visitor -> open(input, file.toString(), opener -> opener.rasters(file, data -> visit(data, visitor)));
    }

    public static Tile.Source of(String input, Upload upload) {
        return visitor -> open(input, upload.name(), opener -> opener.rasters(upload, data -> visit(data, visitor)));
    }

    /** Whether a file that might hold features is a plain GeoTIFF or ASCII grid instead. */
    public static boolean isRaster(Path file) {
        var source = new InputBytes(file.toString(), () -> Files.newInputStream(file), new Reading(""), null);
        try {
            return Files.isRegularFile(file) && (isTiff(source) || AsciiGridReader.recognises(source));
        } catch (IOException reportedByItsReader) {
            return false;
        }
    }

    private static boolean isTiff(InputBytes source) throws IOException {
        return new String(source.head(4), ISO_8859_1).matches("II[*+]\\x00|MM\\x00[*+]");
    }

    private static void open(String input, String name, Opening opening) {
        try (var opener = new Opener(new Reading(input), null)) {
            opening.with(opener);
        } catch (AccessDeniedException denied) {
            throw new InputException(input, name + " cannot be read: permission denied.");
        } catch (IOException broken) {
            throw new InputException(input, name + " cannot be read: " + InputBytes.quote(broken.getMessage()) + ".");
        }
    }

    private static void visit(DataFile file, Consumer<Tile> visitor) throws IOException {
        InputBytes source = file.bytes();
        String head = new String(source.head(4), ISO_8859_1);
        if (isTiff(source)) {
            visitGeoTiff(source, file.onDisk().path(), visitor);
        } else if (AsciiGridReader.recognises(source)) {
            visitor.accept(AsciiGridReader.tile(source, file.neighbours()));
        } else if (Opener.extension(source.name()).equals("hgt")) {
            visitor.accept(HgtReader.tile(source));
        } else if (head.matches("(?s)\\x89PNG|\\xFF\\xD8\\xFF.|GIF8")) {
            throw source.bad("is a picture; give a " + KNOWN);
        } else {
            throw source.bad(
                    head.isEmpty()
                            ? "is empty"
                            : "is no " + KNOWN + "; if it is a raster, convert it with gdal_translate -of GTiff");
        }
    }

    private static void visitGeoTiff(InputBytes source, Path path, Consumer<Tile> visitor) {
        GeoTiffReader reader = null;
        GridCoverage2D coverage = null;
        try {
            Tile tile;
            try {
                reader = new GeoTiffReader(path.toFile());
                if (reader.getDatasetLayout().getNumInternalMasks() > 0) {
                    throw source.bad(
                            "marks its missing cells in a mask; mark them by value with gdalwarp -dstnodata -9999");
                }
                coverage = reader.read((GeneralParameterValue[]) null);
                tile = Coverages.tile(source.reading().input(), source.name(), coverage);
            } catch (InputException refused) {
                throw refused;
            } catch (IOException | RuntimeException unreadable) {
                // The library reports a bad file by any exception.
                throw source.bad("is a TIFF that is damaged, or has no place on the map or no CRS that can be read;"
                        + " check it with gdalinfo, and save it again with gdalwarp -t_srs EPSG:4326");
            }
            visitor.accept(tile);
        } finally {
            if (coverage != null) {
                coverage.dispose(true);
            }
            if (reader != null) {
                reader.dispose();
            }
        }
    }
}
