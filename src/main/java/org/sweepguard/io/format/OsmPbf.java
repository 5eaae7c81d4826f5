package org.sweepguard.io.format;

import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Member;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.locationtech.jts.geom.Envelope;
import org.sweepguard.job.InputException;

/**
 * OpenStreetMap's binary format, with the library's messages but not its stream, which takes a file that is cut short
 * for a whole one. Once it has seen what a block holds, later scans pass over those that they do not need.
 */
final class OsmPbf implements OsmSource {
    static final String HEADER = "OSMHeader";

    /** The format's own limits. */
    private static final int MAX_HEADER_BYTES = 1 << 16;

    private static final int MAX_BLOCK_BYTES = 1 << 25;
    private static final double NANODEGREES = 1e9;
    private static final Set<String> UNDERSTOOD = Set.of("OsmSchema-V0.6", "DenseNodes");

    private final InputBytes source;
    private final List<Set<Section>> contents = new ArrayList<>();

    OsmPbf(InputBytes source) {
        this.source = source;
    }

    @Override
    public void scan(Visitor visitor, Section... sections) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(source.open()))) {
            for (int index = 0; ; index++) {
                byte[] length = in.readNBytes(Integer.BYTES);
                if (length.length == 0) {
                    return;
                }
                source.reading().expectVertices(0); // Polls for cancellation.
                Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(
                        take(in, ByteBuffer.wrap(length).getInt(), MAX_HEADER_BYTES));
                if (index < contents.size() && Collections.disjoint(contents.get(index), List.of(sections))) {
                    in.skipNBytes(header.getDatasize());
                    continue;
                }
                byte[] blob = take(in, header.getDatasize(), MAX_BLOCK_BYTES);
                Set<Section> held = EnumSet.noneOf(Section.class);
                switch (header.getType()) {
                    case HEADER -> header(Osmformat.HeaderBlock.parseFrom(inflate(blob)), visitor);
                    case "OSMData" -> new Block(Osmformat.PrimitiveBlock.parseFrom(inflate(blob)), visitor).visit(held);
                    default -> {} // The format lets a writer add blocks of its own, which readers must pass over.
                }
                if (index == contents.size()) {
                    contents.add(held);
                }
            }
        } catch (EOFException | BufferUnderflowException cut) {
            throw source.bad("is not a whole PBF file: it ends too early");
        } catch (InvalidProtocolBufferException | ZipException | IndexOutOfBoundsException wild) {
            throw damaged();
        }
    }

    private byte[] take(DataInputStream in, int count, int most) throws IOException {
        if (count < 0 || count > most) {
            throw damaged();
        }
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return bytes;
    }

    private byte[] inflate(byte[] stored) throws IOException {
        Fileformat.Blob blob = Fileformat.Blob.parseFrom(stored);
        if (blob.hasRaw()) {
            return blob.getRaw().toByteArray();
        }
        if (!blob.hasZlibData()) {
            throw source.bad("is not compressed with zlib; rewrite it with osmium cat");
        }
        try (DataInputStream in =
                new DataInputStream(new InflaterInputStream(blob.getZlibData().newInput()))) {
            byte[] bytes = take(in, blob.getRawSize(), MAX_BLOCK_BYTES);
            if (in.read() >= 0) {
                throw damaged();
            }
            return bytes;
        }
    }

    private void header(Osmformat.HeaderBlock header, Visitor visitor) {
        for (String feature : header.getRequiredFeaturesList()) {
            if (!UNDERSTOOD.contains(feature)) {
                throw source.bad("needs a reader of " + InputBytes.quote(feature) + "; give a plain extract");
            }
        }
        if (header.hasBbox()) {
            Osmformat.HeaderBBox box = header.getBbox();
            visitor.bounds(new Envelope(
                    box.getLeft() / NANODEGREES,
                    box.getRight() / NANODEGREES,
                    box.getBottom() / NANODEGREES,
                    box.getTop() / NANODEGREES));
        }
    }

    private InputException damaged() {
        return source.bad("is a damaged PBF file");
    }

    /** Numbers in a list are each stored as the difference from the one before. */
    private record Block(Osmformat.PrimitiveBlock block, Visitor visitor) {
        void visit(Set<Section> held) {
            for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
                for (Osmformat.Node node : group.getNodesList()) {
                    node(node.getId(), node.getLon(), node.getLat());
                    tagged(
                            node.getId(),
                            node.getLon(),
                            node.getLat(),
                            node.getKeysCount(),
                            node::getKeys,
                            node::getVals);
                }
                dense(group.getDense());
                group.getWaysList().forEach(this::way);
                group.getRelationsList().forEach(this::relation);
                if (group.getNodesCount() > 0
                        || group.hasDense()
                        || group.getWaysList().stream().anyMatch(way -> way.getLatCount() > 0)) {
                    held.add(Section.NODES);
                }
                if (group.getWaysCount() > 0) {
                    held.add(Section.WAYS);
                }
                if (group.getRelationsCount() > 0) {
                    held.add(Section.RELATIONS);
                }
            }
        }

        private void node(long id, long lon, long lat) {
            visitor.node(id, degrees(block.getLonOffset(), lon), degrees(block.getLatOffset(), lat));
        }

        private void tagged(long id, long lon, long lat, int count, IntUnaryOperator keys, IntUnaryOperator values) {
            if (count > 0) {
                visitor.tagged(
                        id,
                        degrees(block.getLonOffset(), lon),
                        degrees(block.getLatOffset(), lat),
                        () -> tags(count, keys, values));
            }
        }

        private double degrees(long offset, long units) {
            return (offset + units * block.getGranularity()) / NANODEGREES;
        }

        /** The tags are one list of keys and values, with a zero after those of each node. */
        private void dense(Osmformat.DenseNodes nodes) {
            long id = 0;
            long lon = 0;
            long lat = 0;
            for (int i = 0, at = 0; i < nodes.getIdCount(); i++, at++) {
                id += nodes.getId(i);
                lon += nodes.getLon(i);
                lat += nodes.getLat(i);
                node(id, lon, lat);
                int first = at;
                while (at < nodes.getKeysValsCount() && nodes.getKeysVals(at) != 0) {
                    at += 2;
                }
                tagged(
                        id,
                        lon,
                        lat,
                        (at - first) / 2,
                        tag -> nodes.getKeysVals(first + 2 * tag),
                        tag -> nodes.getKeysVals(first + 2 * tag + 1));
            }
        }

        /** A way may carry the positions of its nodes. */
        private void way(Osmformat.Way way) {
            long[] nodes = new long[way.getRefsCount()];
            long lon = 0;
            long lat = 0;
            for (int i = 0; i < nodes.length; i++) {
                nodes[i] = (i == 0 ? 0 : nodes[i - 1]) + way.getRefs(i);
                if (way.getLatCount() > 0) {
                    lon += way.getLon(i);
                    lat += way.getLat(i);
                    node(nodes[i], lon, lat);
                }
            }
            visitor.way(way.getId(), nodes, () -> tags(way.getKeysCount(), way::getKeys, way::getVals));
        }

        private void relation(Osmformat.Relation relation) {
            List<Member> members = new ArrayList<>();
            long id = 0;
            for (int i = 0; i < relation.getMemidsCount(); i++) {
                id += relation.getMemids(i);
                if (relation.getTypes(i) == Osmformat.Relation.MemberType.WAY) {
                    members.add(new Member(id, string(relation.getRolesSid(i)).equals("inner")));
                }
            }
            visitor.relation(
                    relation.getId(),
                    members,
                    () -> tags(relation.getKeysCount(), relation::getKeys, relation::getVals));
        }

        private Map<String, String> tags(int count, IntUnaryOperator keys, IntUnaryOperator values) {
            Map<String, String> tags = new LinkedHashMap<>();
            for (int i = 0; i < count; i++) {
                tags.put(string(keys.applyAsInt(i)), string(values.applyAsInt(i)));
            }
            return tags;
        }

        private String string(int index) {
            return block.getStringtable().getS(index).toStringUtf8();
        }
    }
}
