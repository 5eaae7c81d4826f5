package org.sweepguard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sweepguard.Tools;
import org.sweepguard.gis.raster.Heights;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;

/** Reads the files that GDAL writes, and compares with the heights that GDAL interpolates from them. */
class RastersIT {
    private static final String PART = "-projwin 8.7 47.0 9.0 46.8 ";

    @TempDir
    static Path folder;

    private final Job job = Job.silent();

    /** Rough ground, in which a shift by a fraction of a cell shows. */
    @BeforeAll
    static void writeTile() throws Exception {
        Tools.require("gdalwarp", "--version");
        var random = new Random(1);
        ByteBuffer tile = ByteBuffer.allocate(2 * 1201 * 1201);
        while (tile.hasRemaining()) {
            tile.putShort((short) random.nextInt(1000, 1100));
        }
        Files.write(folder.resolve("N46E008.hgt"), tile.array());
    }

    /** Runs a command, on files that are named without their folder. */
    private static void gdal(String command) throws Exception {
        Tools.Result result = Tools.run(new ProcessBuilder(command.split(" +")).directory(folder.toFile()));
        assertThat(result.status()).as(result.output()).isZero();
    }

    private Heights read(String... files) {
        return RastersTest.read(
                490_000, 5_195_000, job, Stream.of(files).map(folder::resolve).toArray(Path[]::new));
    }

    private static void assertIsGdals(Heights heights, String file, double scale, double tolerance) throws Exception {
        double shift = new Random(file.hashCode()).nextDouble(20);
        gdal(
                "gdalwarp -overwrite -r bilinear -et 0 -wo XSCALE=1 -wo YSCALE=1 -ot Float64 -t_srs EPSG:32632 -novshift -ts 23 19 -te "
                        + (490_000 + shift) + " " + (5_195_000 + shift) + " 491000 5196000 " + file + " truth.tif");
        gdal("gdal_translate -of XYZ truth.tif truth.xyz");
        List<String> rows = Files.readAllLines(folder.resolve("truth.xyz"));
        assertThat(rows).hasSize(23 * 19);
        for (String row : rows) {
            double[] xyz = Arrays.stream(row.split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(heights.at(xyz[0], xyz[1])).as(row).isCloseTo(scale * xyz[2], within(tolerance));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plain.tif   | 1      | gdal_translate
            lzw.tif     | 1      | gdal_translate -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG
            float.tif   | 1      | gdal_translate -ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=3 -co TILED=YES -a_nodata nan
            double.tif  | 1      | gdal_translate -ot Float64 -co COMPRESS=PACKBITS
            big.tif     | 1      | gdal_translate -ot UInt16 -a_nodata 0 -co BIGTIFF=YES -co COMPRESS=ZSTD -mo AREA_OR_POINT=Point
            cog.tif     | 1      | gdal_translate -of COG -co BLOCKSIZE=128
            feet.tif    | 0.3048 | gdal_translate -a_srs EPSG:4326+8228
            survey.tif  | 0.3048006 | gdal_translate -a_srs EPSG:4326+6360
            scaled.tif  | 0.1524 | gdal_translate -a_scale 0.5 -a_srs EPSG:4326+8228
            half.tif    | 0.5    | gdal_translate -a_scale 0.5
            grid.asc    | 1      | gdal_translate -of AAIGrid
            utm.tif     | 1      | gdalwarp -t_srs EPSG:32632 -tr 30 30
            laea.tif    | 1      | gdalwarp -t_srs EPSG:3035 -tr 25 40
            web.tif     | 1      | gdalwarp -t_srs EPSG:3857 -dstalpha
            own.tif     | 1      | gdalwarp -t_srs ESRI:54008
            utm.asc     | 1      | gdalwarp -of AAIGrid -t_srs EPSG:25832 -tr 30 20
            """)
    void heightsAreGdals(String file, double scale, String command) throws Exception {
        gdal("gdal_translate " + PART + "N46E008.hgt part.tif");
        gdal(command + " part.tif " + file);
        assertIsGdals(read(file), file, scale, 0.02);
        assertThat(job.warnings()).isEmpty();
    }

    @Test
    void aBandsOwnUnitCounts() throws Exception {
        gdal("gdal_translate -of VRT " + PART + "N46E008.hgt unit.vrt");
        Path vrt = folder.resolve("unit.vrt");
        Files.writeString(
                vrt,
                Files.readString(vrt)
                        .replaceFirst(
                                "(<UnitType>m</UnitType>)?\\s*<SimpleSource", "<UnitType>ft</UnitType><SimpleSource"));
        gdal("gdal_translate unit.vrt unit.tif");
        assertIsGdals(read("unit.tif"), "unit.tif", 0.3048, 0.02);
    }

    @ParameterizedTest
    @CsvSource({"EPSG:4326", "EPSG:4326+5773"})
    void theNoDataValueIsMissingBeforeItIsScaled(String crs) throws Exception {
        gdal("gdal_translate -a_srs " + crs + " -a_nodata 1050 -a_scale 0.5 -a_offset 100 " + PART
                + "N46E008.hgt voids.tif");
        assertThat(read("voids.tif").at(490_500, 5_195_500)).isBetween(600.0, 650.0);
        assertThat(job.warnings()).singleElement().asString().contains("small voids");
    }

    @Test
    void tilesJoinWithoutASeam() throws Exception {
        assertIsGdals(read("N46E008.hgt"), "N46E008.hgt", 1, 0.02);
        var tiles = new ArrayList<String>();
        // The area lies round column 1050 and row 104.
        for (String part : List.of("1000 50 50 54", "1050 50 50 54", "1000 104 100 50", "0 0 50 50")) {
            tiles.add("tile" + tiles.size() + ".tif");
            gdal("gdal_translate -srcwin " + part + " N46E008.hgt " + tiles.get(tiles.size() - 1));
        }
        assertIsGdals(read(tiles.toArray(String[]::new)), "N46E008.hgt", 1, 0.02);
        assertThat(read("tile0.tif", "tile1.tif").at(490_500, 5_195_100)).isNaN();
    }

    @Test
    void aFineTileLiesOverACoarseOne() throws Exception {
        gdal(
                "gdalwarp -r bilinear -ot Float32 -t_srs EPSG:32632 -tr 2 2 -te 489800 5194800 490500 5196200 N46E008.hgt fine.tif");
        assertIsGdals(read("N46E008.hgt", "fine.tif"), "N46E008.hgt", 1, 2);
    }

    /** 3.2 GB once it is unpacked, and the tests have a heap of 512 MB. */
    @Test
    void onlyTheWindowOfAVastFileIsRead() throws Exception {
        gdal("gdal_create -outsize 40000 40000 -ot Int16 -a_srs EPSG:32632 -a_ullr 300000 5400000 700000 5000000"
                + " -a_nodata -9999 -co TILED=YES -co SPARSE_OK=YES -co COMPRESS=DEFLATE vast.tif");
        assertThatThrownBy(() -> read("vast.tif")).hasMessageContaining("no height round the area");
        gdal("gdalwarp -te 489000 5194000 492000 5197000 -t_srs EPSG:32632 -tr 10 10 N46E008.hgt patch.tif");
        gdal("gdalwarp patch.tif vast.tif");
        assertIsGdals(read("vast.tif"), "patch.tif", 1, 0.02);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rgb.tif    | so it is a picture        | -b 1 -b 1 -b 1
            shade.tif  | such as a hillshade       | -ot Byte -scale -a_nodata none
            shade.png  | is a picture              | -ot Byte -scale -a_nodata none
            bare.tif   | no place on the map       | -co PROFILE=BASELINE --config GDAL_PAM_ENABLED NO
            lerc.tif   | compressed in a way       | -co COMPRESS=LERC
            masked.tif | in a mask                 | -mask 1 -a_nodata none --config GDAL_TIFF_INTERNAL_MASK YES
            other.img  | gdal_translate -of GTiff  | -of HFA
            away.tif   | does not cover the area   | -a_ullr 10 47 11 46
            """)
    void whatHoldsNoHeightsIsRefused(String file, String cause, String options) throws Exception {
        gdal("gdal_translate " + PART + options + " N46E008.hgt " + file);
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("elevation: ", file, cause);
    }

    @ParameterizedTest
    @CsvSource({"NONE, 0.2", "LZW -co ENDIANNESS=BIG, 0.9", "ZSTD -co BIGTIFF=YES -co TILED=YES, 0.9"})
    void aFileThatIsCutShortIsRefused(String compression, double share) throws Exception {
        gdal("gdal_translate " + PART + "-co COMPRESS=" + compression + " N46E008.hgt cut.tif");
        byte[] whole = Files.readAllBytes(folder.resolve("cut.tif"));
        Files.write(folder.resolve("short.tif"), Arrays.copyOf(whole, (int) (share * whole.length)));
        assertThatThrownBy(() -> read("short.tif"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }
}
