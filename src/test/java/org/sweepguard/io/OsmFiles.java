package org.sweepguard.io;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;

/** Writes a grid of houses as a PBF file, block by block. */
public final class OsmFiles {
    private static final int HOUSES_PER_BLOCK = 2000;

    private OsmFiles() {}

    /** Square houses 0.0001 degrees wide and 0.001 apart, east and north of 0, 0. */
    public static void writeHouses(int perSide, OutputStream file) throws IOException {
        DataOutputStream out = new DataOutputStream(file);
        write(
                "OSMHeader",
                Osmformat.HeaderBlock.newBuilder()
                        .addRequiredFeatures("DenseNodes")
                        .build(),
                out);
        int houses = perSide * perSide;
        for (boolean nodes : new boolean[] {true, false}) {
            for (int first = 0; first < houses; first += HOUSES_PER_BLOCK) {
                int end = Math.min(houses, first + HOUSES_PER_BLOCK);
                Osmformat.PrimitiveBlock.Builder block = Osmformat.PrimitiveBlock.newBuilder();
                Stream.of("", "building", "yes")
                        .forEach(text -> block.getStringtableBuilder().addS(ByteString.copyFromUtf8(text)));
                write(
                        "OSMData",
                        block.addPrimitivegroup(nodes ? nodes(first, end, perSide) : ways(first, end))
                                .build(),
                        out);
            }
        }
        out.flush();
    }

    /** At 1, 2 and 3 degrees east: a node without tags, the peak Kogel, and the hamlet Au. */
    static void writeNames(OutputStream file) throws IOException {
        DataOutputStream out = new DataOutputStream(file);
        write("OSMHeader", Osmformat.HeaderBlock.getDefaultInstance(), out);
        Osmformat.PrimitiveBlock.Builder block = Osmformat.PrimitiveBlock.newBuilder();
        Stream.of("", "natural", "peak", "name", "Kogel", "place", "hamlet", "Au")
                .forEach(text -> block.getStringtableBuilder().addS(ByteString.copyFromUtf8(text)));
        block.addPrimitivegroupBuilder()
                .getDenseBuilder()
                .addAllId(List.of(1L, 1L, 1L))
                .addAllLon(List.of(10_000_000L, 10_000_000L, 10_000_000L))
                .addAllLat(List.of(0L, 0L, 0L))
                .addAllKeysVals(List.of(0, 1, 2, 3, 4, 0, 3, 7, 5, 6, 0));
        write("OSMData", block.build(), out);
    }

    private static Osmformat.PrimitiveGroup.Builder nodes(int first, int end, int perSide) {
        Osmformat.DenseNodes.Builder dense = Osmformat.DenseNodes.newBuilder();
        long[] last = new long[3];
        for (int node = 4 * first; node < 4 * end; node++) {
            int house = node / 4;
            long[] now = {
                node + 1L,
                10_000L * (house % perSide) + (node % 4 == 1 || node % 4 == 2 ? 1000 : 0),
                10_000L * (house / perSide) + (node % 4 >= 2 ? 1000 : 0)
            };
            dense.addId(now[0] - last[0]).addLon(now[1] - last[1]).addLat(now[2] - last[2]);
            last = now;
        }
        return Osmformat.PrimitiveGroup.newBuilder().setDense(dense);
    }

    private static Osmformat.PrimitiveGroup.Builder ways(int first, int end) {
        Osmformat.PrimitiveGroup.Builder group = Osmformat.PrimitiveGroup.newBuilder();
        for (long house = first; house < end; house++) {
            group.addWaysBuilder()
                    .setId(house + 1)
                    .addKeys(1)
                    .addVals(2)
                    .addAllRefs(List.of(4 * house + 1, 1L, 1L, 1L, -3L));
        }
        return group;
    }

    private static void write(String type, MessageLite block, DataOutputStream out) throws IOException {
        ByteString.Output packed = ByteString.newOutput();
        try (OutputStream zlib = new DeflaterOutputStream(packed)) {
            zlib.write(block.toByteArray());
        }
        Fileformat.Blob blob = Fileformat.Blob.newBuilder()
                .setRawSize(block.getSerializedSize())
                .setZlibData(packed.toByteString())
                .build();
        Fileformat.BlobHeader header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.getSerializedSize())
                .build();
        out.writeInt(header.getSerializedSize());
        header.writeTo(out);
        blob.writeTo(out);
    }
}
