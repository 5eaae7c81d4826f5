package org.sweepguard.io.format;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.gis.fix.Seconds;
import org.wololo.flatgeobuf.generated.Column;
import org.wololo.flatgeobuf.generated.ColumnType;
import org.wololo.flatgeobuf.generated.Crs;
import org.wololo.flatgeobuf.generated.Feature;
import org.wololo.flatgeobuf.generated.Header;

/** Reads FlatGeobuf with the library's tables, but not its conversion to JTS, which trusts every count. */
final class FlatGeobufReader {
    private static final int MAGIC_BYTES = 8;
    private static final int NODE_BYTES = 40;
    private static final int MAX_COLUMNS = 1 << 16;

    /** No vertex takes more, with a height, a measure and two times. */
    private static final int VERTEX_BYTES = 48;

    /** Room in a record for its attributes. */
    private static final int SPARE_BYTES = 1 << 20;

    private final InputBytes source;
    private final InputStream in;
    private final Shapes shapes;

    private record Field(String name, int type) {}

    private FlatGeobufReader(InputBytes source, InputStream in) {
        this.source = source;
        this.in = in;
        this.shapes = new Shapes(source);
    }

    static List<Entry> entries(DataFile file) {
        return file.whole(() -> read(file.bytes()));
    }

    private static Layer read(InputBytes source) throws IOException {
        try (InputStream in = new BufferedInputStream(source.open())) {
            return new FlatGeobufReader(source, in).layer();
        } catch (EOFException cut) {
            throw source.bad("is not whole FlatGeobuf: it ends too early");
        } catch (IndexOutOfBoundsException
                | IllegalArgumentException
                | BufferUnderflowException
                | ArithmeticException wild) {
            // FlatBuffers follows offsets unchecked, and these are how the buffer stops it.
            throw source.bad("is damaged FlatGeobuf");
        }
    }

    private Layer layer() throws IOException {
        in.skipNBytes(MAGIC_BYTES);
        ByteBuffer first = record();
        if (first == null) {
            throw new EOFException();
        }
        Header header = Header.getRootAsHeader(first);
        List<Field> fields = fields(header.columnsLength(), header::columns);
        long count = header.featuresCount();
        boolean indexed = header.indexNodeSize() > 0 && count > 0;
        if (indexed) {
            in.skipNBytes(indexBytes(count, Math.max(2, header.indexNodeSize())));
        }
        List<Item> items = new ArrayList<>();
        for (ByteBuffer bytes; (bytes = record()) != null; ) {
            Feature feature = Feature.getRootAsFeature(bytes);
            var shape = feature.geometry();
            List<Field> own = feature.columnsLength() == 0 ? fields : fields(feature.columnsLength(), feature::columns);
            Geometry geometry = shape == null ? null : geometry(shape, header.geometryType(), 1);
            items.add(shapes.item(attributes(feature.propertiesAsByteBuffer(), own), geometry));
        }
        if (count != 0 && count != items.size()) {
            throw source.bad("is damaged FlatGeobuf: it holds " + items.size() + " of its " + count + " features");
        }
        Crs crs = header.crs();
        String name =
                crs == null ? null : CrsNames.stored(crs.org() == null ? "EPSG" : crs.org(), crs.code(), crs.wkt());
        Layer layer = new Layer(items, name, false);
        return indexed ? layer.with(Layer.Trait.SHUFFLED) : layer;
    }

    /** A packed R-tree has a node for each feature, and levels above them up to one root. */
    private static long indexBytes(long features, int nodeSize) {
        long nodes = features;
        long level = features;
        do {
            level = (level - 1) / nodeSize + 1;
            nodes = Math.addExact(nodes, level);
        } while (level > 1);
        return Math.multiplyExact(nodes, NODE_BYTES);
    }

    private @Nullable ByteBuffer record() throws IOException {
        byte[] prefix = in.readNBytes(Integer.BYTES);
        if (prefix.length == 0) {
            return null;
        }
        int size = ByteBuffer.wrap(prefix).order(ByteOrder.LITTLE_ENDIAN).getInt();
        source.reading().expectVertices(((long) size - SPARE_BYTES) / VERTEX_BYTES);
        byte[] bytes = in.readNBytes(size);
        if (bytes.length < size) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private List<Field> fields(int count, IntFunction<Column> columns) {
        if (count > MAX_COLUMNS) {
            throw source.bad("is damaged FlatGeobuf");
        }
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            fields.add(new Field(
                    String.valueOf(columns.apply(i).name()), columns.apply(i).type()));
        }
        return fields;
    }

    private static Map<String, Object> attributes(@Nullable ByteBuffer bytes, List<Field> fields) {
        Map<String, Object> attributes = new LinkedHashMap<>(4);
        while (bytes != null && bytes.remaining() > 1) {
            Field field = fields.get(Short.toUnsignedInt(bytes.getShort()));
            Object value = switch (field.type) {
                case ColumnType.Bool -> bytes.get() != 0;
                case ColumnType.Byte -> (long) bytes.get();
                case ColumnType.UByte -> Byte.toUnsignedLong(bytes.get());
                case ColumnType.Short -> (long) bytes.getShort();
                case ColumnType.UShort -> Short.toUnsignedLong(bytes.getShort());
                case ColumnType.Int -> (long) bytes.getInt();
                case ColumnType.UInt -> Integer.toUnsignedLong(bytes.getInt());
                case ColumnType.Long, ColumnType.ULong -> bytes.getLong();
                case ColumnType.Float -> Double.valueOf(Float.toString(bytes.getFloat()));
                case ColumnType.Double -> bytes.getDouble();
                default -> text(bytes);
            };
            if (field.type != ColumnType.Binary) {
                attributes.put(field.name, value);
            }
        }
        return attributes;
    }

    private static String text(ByteBuffer bytes) {
        int length = bytes.getInt();
        ByteBuffer text = bytes.slice(bytes.position(), length);
        bytes.position(bytes.position() + length);
        return StandardCharsets.UTF_8.decode(text).toString();
    }

    private Geometry geometry(org.wololo.flatgeobuf.generated.Geometry shape, int declared, int depth) {
        source.reading().checkNesting(depth);
        Kind kind = Kind.coded(shape.type() == 0 ? declared : shape.type(), shapes);
        List<Geometry> members = new ArrayList<>();
        for (int i = 0; i < shape.partsLength(); i++) {
            members.add(geometry(shape.parts(i), kind.member().code(), depth + 1));
        }
        int count = shape.xyLength() / 2;
        if (count == 0) {
            return kind.of(members, shapes);
        }
        ByteBuffer xy = shape.xyAsByteBuffer();
        source.reading().expectVertices(count);
        for (int i = 0; shape.mLength() == count && i < count; i++) {
            shapes.times.add(Seconds.ofMeasure(shape.m(i)));
        }
        if (kind.hasVertices() || kind == Kind.MULTIPOINT) {
            return kind.of(shapes.take(xy, count, 2), shapes);
        }
        int start = 0;
        for (int i = 0; start < count; i++) {
            int end = i < shape.endsLength() ? (int) shape.ends(i) : count;
            double[] part = shapes.take(xy, end - start, 2);
            members.add(kind == Kind.POLYGON ? shapes.ring(part) : shapes.line(part));
            start = end;
        }
        return kind.of(members, shapes);
    }
}
