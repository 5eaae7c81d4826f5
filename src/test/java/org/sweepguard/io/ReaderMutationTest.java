package org.sweepguard.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.job.InputException;

/** A damaged file gives finite geometry or a one-line input error. {@code -Dmutations=N} runs more. */
class ReaderMutationTest {
    private static final int MUTATIONS = Integer.getInteger("mutations", 300);
    private static final byte[] SYNTAX = Reads.utf8("[]{}()<>/\",:;&!-+.eE09 \n\0");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "geojson",
                "kml",
                "gpx",
                "wkt",
                "csv",
                "shp",
                "shx",
                "dbf",
                "prj",
                "fgb",
                "gpkg",
                "zip",
                "gml",
                "esri",
                "plan",
                "poly",
                "corners",
                "osm",
                "pbf",
                "overpass",
                "fen"
            })
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // Only to end a hang.
    void neverCrashes(String format) throws IOException {
        Reads.shapefile(folder);
        Path file = folder.resolve("yards." + format);
        byte[] original = switch (format) {
            case "kml" -> Reads.utf8(TextFormatsTest.KML.replace("?>", "?><!DOCTYPE kml [<!ENTITY a 'b'>]>"));
            case "gpx" -> Reads.utf8(TextFormatsTest.GPX);
            case "wkt" -> Reads.utf8(TextFormatsTest.WKT);
            case "csv" -> Reads.utf8(TextFormatsTest.TABLE);
            case "gml" -> Reads.utf8(ServiceFilesTest.GML);
            case "esri" -> Reads.utf8(ServiceFilesTest.ESRI);
            case "plan" -> Reads.utf8(ServiceFilesTest.PLAN);
            case "poly" -> Reads.utf8(TablesTest.POLY);
            case "overpass" -> Reads.utf8(OtherFilesTest.OVERPASS);
            case "fen" -> Reads.utf8(OtherFilesTest.FENCE);
            case "corners" -> Reads.utf8(TablesTest.CORNERS);
            case "osm", "pbf" -> Reads.resource("lake." + format);
            case "zip" -> Reads.zip(Reads.shapefileParts("yards"));
            case "gpkg" -> Files.readAllBytes(Reads.geoPackage(file, "yards"));
            default -> Reads.yards(format);
        };
        assertThat(refusals("obstacles", format, file, original)).isGreaterThan(MUTATIONS / 20);
    }

    /** Most damage to a log costs only some fixes, so here a warning will do. */
    @ParameterizedTest
    @FieldSource("org.sweepguard.io.Logs#FORMATS")
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // Only to end a hang.
    void neverCrashesOnALog(String format) throws IOException {
        byte[] original = Logs.write(format, Logs.walk(new Random(1)).subList(0, 6));
        assertThat(refusals("walked", format, folder.resolve("log"), original)).isGreaterThan(MUTATIONS / 20);
    }

    private static int refusals(String input, String format, Path file, byte[] original) {
        assertThat(new Reads().as(input).layers("*").shapes(Reads.write(file, original)))
                .isNotEmpty();

        int refused = 0;
        Random random = new Random(format.hashCode());
        for (int i = 0; i < MUTATIONS; i++) {
            byte[] bytes = original.clone();
            for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
                bytes = mutate(bytes, random);
            }
            try {
                Reads read = new Reads().as(input).layers("*");
                for (Geometry shape : read.shapes(Reads.write(file, bytes))) {
                    assertThat(shape.getCoordinates()).allMatch(Coordinate::isValid);
                }
                refused += input.equals("walked") && !read.warnings.isEmpty() ? 1 : 0;
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).endsWith(".").doesNotContain("\n");
                refused++;
            } catch (RuntimeException crash) {
                throw new AssertionError("mutation " + i, crash);
            }
        }
        return refused;
    }

    private static byte[] mutate(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length);
        // Most of a GeoPackage is padding.
        for (int tries = 0; tries < 20 && bytes.length > 10_000 && bytes[at] == 0; tries++) {
            at = random.nextInt(bytes.length);
        }
        int length = Math.min(1 + random.nextInt(30), bytes.length - at);
        switch (random.nextInt(8)) {
            case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
            case 1 -> bytes[at] = (byte) random.nextInt();
            case 2, 3 -> bytes[at] = SYNTAX[random.nextInt(SYNTAX.length)];
            case 4 -> Arrays.fill(bytes, at, at + Math.min(4, length), (byte) (random.nextBoolean() ? 0xFF : 0x7F));
            case 5 -> {
                return splice(bytes, at, at + length);
            }
            case 6 -> {
                return splice(bytes, at + length, at);
            }
            default -> {
                return Arrays.copyOf(bytes, at);
            }
        }
        return bytes;
    }

    /** The bytes up to {@code end}, then those from {@code resume}: a cut or a repeat. */
    private static byte[] splice(byte[] bytes, int end, int resume) {
        byte[] spliced = Arrays.copyOf(bytes, end + bytes.length - resume);
        System.arraycopy(bytes, resume, spliced, end, bytes.length - resume);
        return spliced;
    }
}
