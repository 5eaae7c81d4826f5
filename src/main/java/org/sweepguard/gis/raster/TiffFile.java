package org.sweepguard.gis.raster;

import java.awt.image.RenderedImage;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.TiePoint;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;

/** What a coverage does not tell of its GeoTIFF. */
final class TiffFile {
    // GeoTIFF's keys, and the tag in which GDAL keeps what a band is.
    private static final int VERTICAL_CRS = 4096;
    private static final int VERTICAL_UNIT = 4099;
    private static final String USER_DEFINED = "32767";
    private static final String GDAL_METADATA = "42112";
    private static final Pattern GDAL_UNIT = Pattern.compile("role=\"unittype\">([^<]++)<");

    /** The tags of the offsets of strips and of tiles, each with that of their lengths. */
    private static final Map<Integer, Integer> BLOCKS = Map.of(273, 279, 324, 325);

    /** The bytes of a number, by its TIFF type. */
    private static final Map<Integer, Integer> SIZES = Map.of(3, 2, 4, 4, 16, 8);

    private TiffFile() {}

    /** A coverage's values are in a unit, which may be empty, once they are scaled and offset. */
    record Meaning(String unit, double scale, double offset) {}

    /** Where in the file the numbers of a tag are. */
    private record Numbers(long start, long count, int size) {
        long get(ImageInputStream in, long index) throws IOException {
            in.seek(start + index * size);
            return read(in, size);
        }
    }

    /** The reader of an image that is decoded from a TIFF on demand. JAI keeps it as a property. */
    static @Nullable ImageReader behind(RenderedImage image) {
        return Arrays.stream(Objects.requireNonNullElse(image.getPropertyNames(), new String[0]))
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith("imagereader"))
                .map(image::getProperty)
                .filter(reader -> reader instanceof ImageReader
                        && reader.getClass().getName().contains("TIFF"))
                .map(ImageReader.class::cast)
                .findAny()
                .orElse(null);
    }

    /** Whether every block of its first image is all there. The decoder makes up the values of one that is not. */
    static boolean isWhole(ImageReader reader) throws IOException {
        if (!(reader.getInput() instanceof ImageInputStream in) || in.length() < 0) {
            return true;
        }
        long position = in.getStreamPosition();
        try {
            in.seek(0);
            in.setByteOrder(in.readShort() == 0x4949 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int word = in.readShort() == 43 ? 8 : 4;
            in.seek(word);
            in.seek(read(in, word));
            var tags = new HashMap<Integer, Numbers>();
            for (long left = read(in, word == 8 ? 8 : 2); left > 0; left--) {
                int tag = in.readUnsignedShort();
                int size = SIZES.getOrDefault(in.readUnsignedShort(), 4);
                long count = read(in, word);
                long inline = in.getStreamPosition();
                long elsewhere = read(in, word);
                tags.put(tag, new Numbers(count * size <= word ? inline : elsewhere, count, size));
            }
            for (Map.Entry<Integer, Integer> pair : BLOCKS.entrySet()) {
                Numbers offsets = tags.get(pair.getKey());
                Numbers lengths = tags.get(pair.getValue());
                for (long i = 0; offsets != null && lengths != null && i < offsets.count; i++) {
                    if (offsets.get(in, i) + lengths.get(in, i) > in.length()) {
                        return false;
                    }
                }
            }
            return true;
        } finally {
            in.seek(position);
        }
    }

    private static long read(ImageInputStream in, int size) throws IOException {
        return size == 2 ? in.readUnsignedShort() : size == 4 ? in.readUnsignedInt() : in.readLong();
    }

    static Meaning meaning(ImageReader reader) throws IOException {
        var tags = new GeoTiffIIOMetadataDecoder(reader.getImageMetadata(0));
        String gdal = String.valueOf(tags.getAsciiTIFFTag(GDAL_METADATA));
        Matcher named = GDAL_UNIT.matcher(gdal);
        String code = tags.hasGeoKey() ? tags.getGeoKey(VERTICAL_UNIT) : null;
        String crs = tags.hasGeoKey() ? tags.getGeoKey(VERTICAL_CRS) : null;
        String unit = named.find() ? named.group(1).strip() : code != null ? "EPSG:" + code : unitOf(crs);
        // GeoTools applies the scale in GDAL's tag, but beside a vertical CRS that is the pixel's third size instead.
        double scale = tags.hasPixelScales() ? tags.getModelPixelScales().getScaleZ() : 0;
        if (crs == null || !(Math.abs(scale) > 0) || !tags.hasTiePoints() || gdal.contains("role=\"scale\"")) {
            return new Meaning(unit, 1, 0);
        }
        TiePoint tie = tags.getModelTiePoints()[0];
        return new Meaning(unit, scale, tie.getValueAt(5) - scale * tie.getValueAt(2));
    }

    private static String unitOf(@Nullable String verticalCrs) {
        if (verticalCrs == null || verticalCrs.equals(USER_DEFINED)) {
            return "";
        }
        try {
            var axes = CRS.decode("EPSG:" + verticalCrs).getCoordinateSystem();
            return axes.getAxis(axes.getDimension() - 1).getUnit().toString();
        } catch (FactoryException unknown) {
            return "the unknown unit of EPSG:" + verticalCrs;
        }
    }
}
