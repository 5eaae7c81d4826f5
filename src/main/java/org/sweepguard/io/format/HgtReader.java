package org.sweepguard.io.format;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sweepguard.gis.Crs;
import org.sweepguard.gis.raster.Tile;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;

/**
 * SRTM's .hgt: a degree square of big-endian 16-bit metres, from the north, with no header. Its name gives its
 * south-west corner, and its outer samples lie on its edges.
 */
@Internal
public final class HgtReader {
    private static final Pattern CORNER = Pattern.compile("(?i)([NS])(\\d\\d)_?([EW])(\\d{3})[^/]*$");
    private static final short VOID = Short.MIN_VALUE;

    private HgtReader() {}

    public static Tile tile(InputBytes source) throws IOException {
        Matcher corner = CORNER.matcher(source.name());
        if (!corner.find()) {
            throw source.bad("is placed only by its name, which must be like N42E001.hgt; give it that name again");
        }
        long bytes;
        try (InputStream in = source.open()) {
            bytes = in.transferTo(OutputStream.nullOutputStream());
        }
        // North of 50 degrees, some have half as many columns.
        boolean narrow = bytes == 2L * 1801 * 3601;
        int rows = narrow ? 3601 : (int) Math.sqrt(bytes / 2.0);
        int columns = narrow ? 1801 : rows;
        if (rows < 2 || bytes != 2L * rows * columns) {
            throw source.bad("is cut short or is no SRTM tile, since its " + bytes + " bytes make no square");
        }
        int south = Integer.parseInt(corner.group(2)) * (corner.group(1).equalsIgnoreCase("S") ? -1 : 1);
        int west = Integer.parseInt(corner.group(4)) * (corner.group(3).equalsIgnoreCase("W") ? -1 : 1);
        double across = 1.0 / (columns - 1);
        double down = 1.0 / (rows - 1);
        return new Tile(
                source.name(),
                Crs.wgs84(),
                new AffineTransform(across, 0, 0, -down, west - across / 2, south + 1 + down / 2),
                new Rectangle(columns, rows),
                "m",
                false,
                (window, job) -> read(source, columns, window, job));
    }

    private static float[] read(InputBytes source, int columns, Rectangle window, Job job) throws IOException {
        float[] values = new float[window.width * window.height];
        byte[] row = new byte[2 * columns];
        ByteBuffer samples = ByteBuffer.wrap(row);
        try (var in = new DataInputStream(source.open())) {
            in.skipNBytes((long) window.y * row.length);
            for (int y = 0; y < window.height; y++) {
                job.poll();
                in.readFully(row);
                for (int x = 0; x < window.width; x++) {
                    short height = samples.getShort(2 * (window.x + x));
                    values[y * window.width + x] = height == VOID ? Float.NaN : height;
                }
            }
        }
        return values;
    }
}
