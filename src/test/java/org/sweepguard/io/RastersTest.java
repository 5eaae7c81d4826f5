package org.sweepguard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sweepguard.gis.Layers.box;
import static org.sweepguard.gis.Layers.layer;
import static org.sweepguard.gis.Layers.wkt;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sweepguard.gis.Crs;
import org.sweepguard.gis.Site;
import org.sweepguard.gis.SiteInputs;
import org.sweepguard.gis.raster.Heights;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;
import org.sweepguard.job.Limit;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.space.Shape;

class RastersTest {
    private static final String UTM = "EPSG:32632";

    @TempDir
    Path folder;

    private final Job job = Job.silent();

    /** The heights for a square kilometre. */
    static Heights read(double west, double south, Job job, Path... files) {
        var area = layer(UTM, box(west, south, west + 1000, south + 1000));
        var inputs = new SiteInputs(area, null, List.of(), null, null, 0, Crs.parse("it", UTM), null, null);
        return new Site(inputs, job)
                .heights(Stream.of(files)
                        .map(file -> RasterFiles.of("elevation", file))
                        .toList());
    }

    private Heights read(String grid) throws IOException {
        return read(500_000, 5_200_000, job, Files.writeString(folder.resolve("grid.asc"), grid));
    }

    private static double plane(double x, double y) {
        return 700 + 0.1 * (x - 500_000) - 0.2 * (y - 5_200_000);
    }

    /** Just the square kilometre, in 40 by 40 cells. */
    private static String grid(String missing, BiPredicate<Integer, Integer> isMissing) {
        var text = new StringBuilder(
                "ncols 40\nnrows 40\nxllcorner 500000\nyllcorner 5200000\ncellsize 25\nNODATA_value 0\n");
        for (int row = 0; row < 40; row++) {
            for (int column = 0; column < 40; column++) {
                text.append(
                        isMissing.test(column, row) ? missing : plane(500_012.5 + 25 * column, 5_200_987.5 - 25 * row));
                text.append(column < 39 ? " " : "\n");
            }
        }
        return text.toString();
    }

    private static String whole() {
        return grid("", (column, row) -> false);
    }

    private static void assertIsPlane(Heights heights) {
        for (double x = 500_013; x < 500_987; x += 17) {
            for (double y = 5_200_013; y < 5_200_987; y += 19) {
                assertThat(heights.at(x, y)).isCloseTo(plane(x, y), within(0.02));
            }
        }
    }

    @Test
    void aGridIsReadHoweverItIsWritten() throws IOException {
        String plain = whole();
        for (String grid : List.of(
                plain,
                "\uFEFF" + plain.replace("\n", "\r\n").replace("ncols", "NCOLS\t"),
                plain.replace('.', ','),
                plain.replace(' ', '\n'),
                plain.replace("xllcorner 500000", "xllcenter 500012.5").replace("cellsize 25", "dx 25 dy 25"))) {
            Heights heights = read(grid);
            assertIsPlane(heights);
            assertThat(heights.cell()).isCloseTo(25, within(1e-6));
        }
        Path packed = folder.resolve("grid.gz");
        try (var out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            Files.copy(folder.resolve("grid.asc"), out);
        }
        assertIsPlane(read(500_000, 5_200_000, job, packed));
        assertThat(job.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0", "nan", "-9999", "3.4e38"})
    void aSmallVoidIsFilledWithAWarning(String missing) throws IOException {
        assertIsPlane(read(grid(missing, (column, row) -> column / 5 == 2 && row / 4 == 3)));
        assertThat(job.warnings()).singleElement().asString().contains("voids", "(1, of 12500 m2");
    }

    @Test
    void aLargeVoidAndTheGroundBeyondHaveNoHeightAndNeverZero() throws IOException {
        Heights heights = read(grid("0", (column, row) -> column / 10 == 1 && row / 10 == 1));
        assertThat(heights.at(500_375, 5_200_625)).isNaN();
        assertThat(heights.orNearest(500_375, 5_200_625)).isBetween(570.0, 660.0);
        assertThat(heights.orNearest(400_000, 5_200_500)).isCloseTo(plane(500_012.5, 5_200_500), within(0.01));
        assertThat(heights.at(499_980, 5_200_500)).isNaN();
        heights.requireAll(ground(500_000, 5_200_000), job);
        assertThatThrownBy(() -> heights.requireAll(ground(500_000, 5_200_500), job))
                .hasMessageContainingAll("does not cover the area at 50026", "heights are missing");
        assertThatThrownBy(() -> heights.requireAll(ground(499_900, 5_200_000), job))
                .hasMessageContaining("add the tile beside it");
    }

    private FreeSpace ground(double west, double south) {
        return FreeSpace.of(
                List.of(new Shape("it", wkt(box(west, south, west + 400, south + 400)))), List.of(), 0, 0, job);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nrows 40         | nrows 41         | ends in row 41 of its 41
            nrows 40         | nrows 39         | more values than
            nrows 40         | nrows 4.5        | no count
            nrows 40         | ''               | has no nrows
            cellsize 25      | cellsize 0       | cells with no size
            ' 506.25'        | ' 5o6'           | has 5o6 in place of a number
            xllcorner 500000 | xllcorner 600000 | grid.asc lies round 600500 5200500 of EPSG:32632
            ncols            | columns          | is no GeoTIFF
            """)
    void aBadGridIsRefusedWithTheCause(String good, String bad, String cause) {
        assertThatThrownBy(() -> read(whole().replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("elevation: ", cause);
    }

    @Test
    void aGeoTiffThatIsCutShortAnywhereIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(Path.of("sample-data/hill/heights.tif"));
        for (int length = whole.length - 1; length > 4; length -= 397) {
            Path cut = Files.write(folder.resolve("cut.tif"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> read(700_000, 5_262_000, job, cut))
                    .hasMessageContainingAll("elevation: cut.tif", "damaged");
        }
    }

    @Test
    void theCellsAreLimited() {
        System.setProperty(Limit.RASTER_CELLS.property(), "1599");
        try {
            assertThatThrownBy(() -> read(whole())).hasMessageContainingAll("1600 cells", "maxRasterCells");
        } finally {
            System.clearProperty(Limit.RASTER_CELLS.property());
        }
    }

    /** Zone 32's meridian is 9 degrees east, where two tiles meet. Each sample is 1,200 times its degrees east of 8. */
    @Test
    void srtmTilesArePlacedByTheirNames() throws IOException {
        Path zip = folder.resolve("download.zip");
        try (var out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (int tile = 0; tile < 2; tile++) {
                ByteBuffer samples = ByteBuffer.allocate(2 * 1201 * 1201);
                for (int i = 0; samples.hasRemaining(); i++) {
                    samples.putShort((short) (1200 * tile + i % 1201));
                }
                out.putNextEntry(new ZipEntry("L32/n46e00" + (8 + tile) + ".SRTMGL3.hgt"));
                out.write(samples.array());
            }
        }
        Heights heights = read(499_500, 5_200_000, job, zip);
        assertThat(heights.at(500_000, 5_200_500)).isCloseTo(1200, within(0.001));
        // A degree of longitude is 76.1 km there.
        assertThat(heights.at(500_400, 5_200_500)).isCloseTo(1200 + 1200 * 400 / 76_100.0, within(0.01));
        Path cut = Files.write(folder.resolve("N46E008.hgt"), new byte[1000]);
        assertThatThrownBy(() -> read(499_500, 5_200_000, job, cut)).hasMessageContaining("cut short");
        Path renamed = Files.move(cut, folder.resolve("alps.hgt"));
        assertThatThrownBy(() -> read(499_500, 5_200_000, job, renamed)).hasMessageContaining("like N42E001.hgt");
    }
}
