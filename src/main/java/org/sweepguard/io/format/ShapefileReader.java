package org.sweepguard.io.format;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.gis.fix.Seconds;

/**
 * Reads a shapefile in one forward pass, so that it needs no unzipping. Every count is checked against its record's
 * length and the limits before it sizes anything.
 */
final class ShapefileReader {
    /** The file code 9994, big-endian. */
    static final String MAGIC = "\0\0'\n";

    private static final int HEADER_BYTES = 100;
    private static final int LENGTH_AT = 24;
    private static final int BOX_BYTES = 32;
    private static final int VERTEX_BYTES = 16;
    private static final int RANGE_BYTES = 16;
    private static final int MULTIPATCH = 31;

    private final InputBytes source;
    private final InputStream in;
    private final Shapes shapes;
    private long position;
    private long recordEnd = Long.MAX_VALUE;

    private ShapefileReader(InputBytes source, InputStream in) {
        this.source = source;
        this.in = in;
        this.shapes = new Shapes(source);
    }

    static List<Entry> entries(DataFile file) {
        return file.whole(() -> read(file.bytes(), file.neighbours()));
    }

    private static Layer read(InputBytes source, Neighbours neighbours) throws IOException {
        List<Item> shapes;
        InputBytes shx = neighbours.find("shx");
        try (InputStream in = new BufferedInputStream(source.open())) {
            ShapefileReader reader = new ShapefileReader(source, in);
            shapes = shx == null ? reader.inSequence() : reader.at(offsets(shx));
            in.transferTo(OutputStream.nullOutputStream()); // An archive's checksum is tested at the end.
        } catch (EOFException cut) {
            throw source.bad("is not a whole shapefile: it ends too early");
        }
        InputBytes dbf = neighbours.find("dbf");
        if (dbf == null) {
            return new Layer(shapes, CrsNames.beside(neighbours), false);
        }
        DbaseReader table = new DbaseReader(dbf, neighbours.find("cpg"));
        List<Item> items = table.join(shapes);
        return new Layer(items, CrsNames.beside(neighbours), table.guessedText());
    }

    /** The index has the last word: editors leave dead records behind and put changed ones at the end. */
    private static List<Long> offsets(InputBytes shx) throws IOException {
        try (InputStream in = new BufferedInputStream(shx.open())) {
            ShapefileReader index = new ShapefileReader(shx, in);
            long length = index.header();
            List<Long> offsets = new ArrayList<>();
            while (index.position < length) {
                shx.reading().expectVertices(offsets.size());
                offsets.add(words(index.take(8).order(ByteOrder.BIG_ENDIAN).getInt()));
            }
            if (in.read() >= 0) {
                throw shx.bad("is damaged: it is longer than its header says");
            }
            return offsets;
        } catch (EOFException cut) {
            throw shx.bad("is not a whole shapefile index: it ends too early");
        }
    }

    private List<Item> inSequence() throws IOException {
        long length = header();
        List<Item> items = new ArrayList<>();
        while (position < length) {
            items.add(item());
            skipTo(recordEnd);
        }
        if (in.read() >= 0) {
            throw source.bad("is longer than its header says, and has no .shx file to tell its records");
        }
        return items;
    }

    private List<Item> at(List<Long> offsets) throws IOException {
        header();
        Item[] items = new Item[offsets.size()];
        for (int i : IntStream.range(0, items.length)
                .boxed()
                .sorted(Comparator.comparing(offsets::get))
                .toList()) {
            shapes.number(i + 1L);
            skipTo(offsets.get(i));
            items[i] = item();
        }
        return List.of(items);
    }

    /** Returns the length of the file. */
    private long header() throws IOException {
        long length = words(take(HEADER_BYTES).order(ByteOrder.BIG_ENDIAN).getInt(LENGTH_AT));
        if (length < HEADER_BYTES) {
            throw source.bad("has a damaged header");
        }
        return length;
    }

    private Item item() throws IOException {
        recordEnd = Long.MAX_VALUE;
        long length = words(take(8).order(ByteOrder.BIG_ENDIAN).getInt(4));
        recordEnd = position + length;
        return shapes.item(Map.of(), geometry(take(4).getInt()));
    }

    /** The types with heights (11 to 18) and measures (21 to 28) start like the flat ones. */
    private @Nullable Geometry geometry(int type) throws IOException {
        return switch (type) {
            case 0 -> null;
            case 1, 11, 21 -> {
                double[] xy = vertices(1);
                measures(type, 1, 0);
                yield shapes.point(xy);
            }
            case 8, 18, 28 -> shapes.points(vertices(take(BOX_BYTES + 4).getInt(BOX_BYTES)));
            case 3, 13, 23 -> {
                List<double[]> lines = parts();
                measures(type, lines.stream().mapToInt(xy -> xy.length / 2).sum(), RANGE_BYTES);
                yield shapes.collect(lines.stream().map(shapes::line).toList());
            }
            case 5, 15, 25 ->
                ShapefileRings.nest(parts().stream().map(shapes::ring).toList(), shapes);
            case MULTIPATCH -> throw shapes.bad("is a 3D multipatch; convert it to footprints");
            default -> throw shapes.bad("is damaged: there is no shape type " + type);
        };
    }

    /** Reads the measures of a log as its times. They follow any heights, and may be missing. */
    private void measures(int type, int count, int rangeBytes) throws IOException {
        long block = rangeBytes + (long) Double.BYTES * count;
        long start = position + (type < 20 ? block : 0);
        if (source.reading().isWalked() && type > 10 && start + block <= recordEnd) {
            skipTo(start + rangeBytes);
            for (ByteBuffer values = take(block - rangeBytes); values.hasRemaining(); ) {
                shapes.times.add(Seconds.ofMeasure(values.getDouble()));
            }
        }
    }

    private List<double[]> parts() throws IOException {
        ByteBuffer head = take(BOX_BYTES + 8).position(BOX_BYTES);
        int parts = head.getInt();
        int points = head.getInt();
        require(4L * parts + (long) VERTEX_BYTES * points);
        source.reading().expectVertices(Math.max(parts, points));
        ByteBuffer starts = take(4L * parts);
        if (parts == 0 ? points != 0 : starts.getInt() != 0) {
            throw shapes.bad("is damaged: its parts do not cover its points");
        }
        List<double[]> lines = new ArrayList<>();
        for (int start = 0; lines.size() < parts; ) {
            int end = starts.hasRemaining() ? starts.getInt() : points;
            lines.add(vertices(end - start));
            start = end;
        }
        return lines;
    }

    private double[] vertices(int count) throws IOException {
        require((long) VERTEX_BYTES * count);
        source.reading().expectVertices(count);
        return shapes.take(take((long) VERTEX_BYTES * count), count, 2);
    }

    private void require(long bytes) {
        if (bytes < 0 || bytes > Integer.MAX_VALUE || bytes > recordEnd - position) {
            throw shapes.bad("is damaged: its counts do not fit its record");
        }
    }

    private ByteBuffer take(long count) throws IOException {
        require(count);
        byte[] bytes = in.readNBytes((int) count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        position += count;
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private void skipTo(long offset) throws IOException {
        if (offset < position) {
            throw shapes.bad("is damaged: its record overlaps another");
        }
        in.skipNBytes(offset - position);
        position = offset;
    }

    /** Lengths and offsets count 16-bit words. */
    private static long words(int count) {
        return 2 * Integer.toUnsignedLong(count);
    }
}
