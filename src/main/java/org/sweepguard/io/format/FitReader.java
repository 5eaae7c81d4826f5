package org.sweepguard.io.format;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sweepguard.job.InputException;

/**
 * Reads the positions, times and pauses of a FIT file, as watches and newer handhelds write them. The licence of Garmin's
 * own library does not let us pass it on.
 */
final class FitReader {
    private static final int SHORTEST_HEADER = 12;

    /** The last day of 1989, from which FIT counts. Smaller times than the next count from switching on. */
    private static final long EPOCH = 631_065_600;

    private static final long FIRST_DATED = 0x1000_0000;
    private static final long NO_TIME = 0xFFFF_FFFFL;
    private static final double DEGREES_PER_UNIT = 180.0 / (1L << 31);

    private static final int FILE_ID = 0;
    private static final int RECORD = 20;
    private static final int EVENT = 21;
    private static final int TIMESTAMP_FIELD = 253;
    private static final int COURSE_FILE = 6;
    private static final int TIMER_EVENT = 0;
    private static final int START = 0;

    private final InputBytes source;
    private final InputStream in;
    private final Recording recording;
    private final @Nullable Definition[] definitions = new Definition[16];
    private long position;
    private int checksum;
    private long time = NO_TIME;
    private boolean course;

    /** Three bytes for each field: its number, size and type. Those that apps have added come after them. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Definition(int message, ByteOrder order, byte[] fields, int addedBytes) {}

    private FitReader(InputBytes source, InputStream in) {
        this.source = source;
        this.in = in;
        this.recording = new Recording(source);
    }

    static boolean recognises(String bytes) {
        return bytes.startsWith(".FIT", 8) && bytes.charAt(0) >= SHORTEST_HEADER && bytes.charAt(0) < ' ';
    }

    static List<Entry> entries(DataFile file) {
        return file.whole(() -> {
            try (InputStream in = new BufferedInputStream(file.bytes().open())) {
                return new FitReader(file.bytes(), in).layer();
            }
        });
    }

    private Layer layer() throws IOException {
        try {
            do {
                file();
                endTrack();
            } while (!isAtEnd());
        } catch (EOFException cut) {
            recording.note(Recording.cutShort(source));
            endTrack();
        }
        return recording.layer();
    }

    private void endTrack() {
        recording.endTrack(course ? Recording.ROUTE : Map.of());
    }

    /** Several may be chained. */
    private void file() throws IOException {
        checksum = 0;
        course = false;
        Arrays.fill(definitions, null);
        int headerBytes = next();
        ByteBuffer header = ByteBuffer.wrap(take(SHORTEST_HEADER - 1)).order(ByteOrder.LITTLE_ENDIAN);
        if (headerBytes < SHORTEST_HEADER || header.getInt(7) != ('.' | 'F' << 8 | 'I' << 16 | 'T' << 24)) {
            throw damaged("a header is wrong");
        }
        take(headerBytes - SHORTEST_HEADER);
        // A device fills in the length when it closes the file, so one that died leaves a zero.
        long length = Integer.toUnsignedLong(header.getInt(3));
        long end = length == 0 ? Long.MAX_VALUE : position + length;
        while (position < end) {
            source.reading().expectVertices(0); // Polls for cancellation.
            record(next());
        }
        take(2);
        if (position != end + 2 || checksum != 0) {
            throw damaged("its checksum is wrong");
        }
    }

    private void record(int header) throws IOException {
        if ((header & 0x80) != 0) {
            // The header holds the last five bits of the time.
            time = time == NO_TIME ? time : time + ((header - time) & 0x1F);
            data(header >> 5 & 3, true);
        } else if ((header & 0x40) != 0) {
            definitions[header & 0x0F] = definition((header & 0x20) != 0);
        } else {
            data(header & 0x0F, false);
        }
    }

    private Definition definition(boolean extended) throws IOException {
        next();
        ByteOrder order = next() == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        int message = Short.toUnsignedInt(ByteBuffer.wrap(take(2)).order(order).getShort());
        byte[] fields = take(3 * next());
        int addedBytes = 0;
        for (int count = extended ? next() : 0; count > 0; count--) {
            addedBytes += Byte.toUnsignedInt(take(3)[1]);
        }
        return new Definition(message, order, fields, addedBytes);
    }

    private void data(int local, boolean timeInHeader) throws IOException {
        Definition definition = definitions[local];
        if (definition == null) {
            throw damaged("a record has no definition");
        }
        // All that is wanted is in the fields 0 and 1.
        long[] first = {Integer.MAX_VALUE, Integer.MAX_VALUE};
        boolean timed = timeInHeader;
        for (int i = 0; i < definition.fields.length; i += 3) {
            int field = Byte.toUnsignedInt(definition.fields[i]);
            ByteBuffer value = ByteBuffer.wrap(take(Byte.toUnsignedInt(definition.fields[i + 1])))
                    .order(definition.order);
            if (field == TIMESTAMP_FIELD && value.remaining() == 4 && value.getInt(0) != (int) NO_TIME) {
                time = Integer.toUnsignedLong(value.getInt());
                timed = true;
            } else if (field < 2 && value.remaining() == (definition.message == RECORD ? 4 : 1)) {
                first[field] = value.remaining() == 4 ? value.getInt() : value.get();
            }
        }
        take(definition.addedBytes);
        switch (definition.message) {
            case FILE_ID -> course = first[0] == COURSE_FILE;
            case RECORD -> recording.add(degrees(first[1]), degrees(first[0]), timed ? seconds() : Double.NaN);
            case EVENT -> {
                if (first[0] == TIMER_EVENT && first[1] != START) {
                    recording.endLine();
                }
            }
            default -> {}
        }
    }

    private static double degrees(long units) {
        return units == Integer.MAX_VALUE ? Double.NaN : (double) units * DEGREES_PER_UNIT;
    }

    private double seconds() {
        return time == NO_TIME ? Double.NaN : (double) (time < FIRST_DATED ? time : time + EPOCH);
    }

    private boolean isAtEnd() throws IOException {
        in.mark(1);
        int next = in.read();
        in.reset();
        return next <= 0; // Some devices pad their files with zeros.
    }

    private int next() throws IOException {
        return Byte.toUnsignedInt(take(1)[0]);
    }

    private byte[] take(int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        position += count;
        for (byte value : bytes) {
            checksum ^= Byte.toUnsignedInt(value);
            for (int bit = 0; bit < 8; bit++) {
                checksum = (checksum >> 1) ^ ((checksum & 1) * 0xA001); // CRC-16/ARC.
            }
        }
        return bytes;
    }

    private InputException damaged(String problem) {
        return source.bad("is a damaged FIT file: " + problem);
    }
}
