package org.sweepguard.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sweepguard.Tools;

/** We read what GDAL writes, and GDAL reads what we write. */
class GdalIT {
    private static final Path AREA = Path.of("sample-data/village/area.geojson");
    private static final Path OBSTACLES = Path.of("sample-data/village/obstacles.geojson");
    private static final String OPTIONS = "--sweep-width 64 --working-crs EPSG:32632";

    @TempDir
    Path folder;

    @BeforeAll
    static void needsGdal() throws InterruptedException {
        Tools.require("ogrinfo", "--version");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gpkg     | -t_srs EPSG:31468 -dim XYZM
            gpkg     | -nlt MULTISURFACE
            shp      | -t_srs EPSG:3857 -dim XYZ
            shp.zip  | -t_srs EPSG:25832
            fgb      | -t_srs EPSG:25832 -nlt PROMOTE_TO_MULTI
            geojson  | -t_srs EPSG:31468
            geojsons | -f GeoJSONSeq
            kml      | -f KML
            kmz      | -f LIBKML
            gpx      | -nlt MULTILINESTRING -dsco GPX_USE_EXTENSIONS=YES
            csv      | -t_srs EPSG:3857 -lco GEOMETRY=AS_WKT -lco CREATE_CSVT=YES
            """)
    void aConvertedVillageGivesTheSamePlan(String extension, String conversion) throws Exception {
        Map<String, Object> expected = plan(AREA, OBSTACLES);
        Map<String, Object> actual =
                plan(convert(AREA, extension, conversion), convert(OBSTACLES, extension, conversion));
        assertThat(actual)
                .containsEntry("obstacles", expected.get("obstacles"))
                .containsEntry("robots", expected.get("robots"));
        assertThat((Double) actual.get("freeAreaM2"))
                .isCloseTo((Double) expected.get("freeAreaM2"), withinPercentage(0.01));
    }

    private Path convert(Path source, String extension, String conversion) throws Exception {
        Path target = folder.resolve(source.getFileName().toString().replace("geojson", extension));
        List<String> command = new ArrayList<>(List.of("ogr2ogr", target.toString(), source.toString()));
        command.addAll(List.of(conversion.split(" ")));
        Tools.output(command.toArray(String[]::new));
        return target;
    }

    private Map<String, Object> plan(Path area, Path obstacles) throws Exception {
        Path out = folder.resolve("plan");
        Run.of("plan", "--area", area, "--obstacles", obstacles, "--out", out, OPTIONS, "--layers summary")
                .succeeded();
        return Run.summary(out);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EPSG:4326  | ID["EPSG",4326]]
            EPSG:25832 | ID["EPSG",25832]]
            PROJCS["Ours",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],\
            PRIMEM["Greenwich",0],UNIT["degree",0.017453292519943295]],PROJECTION["Transverse_Mercator"],\
            PARAMETER["central_meridian",10.25],PARAMETER["scale_factor",1],UNIT["m",1]] | origin",10.25,
            """)
    void ogrinfoOpensEveryLayerWithItsCrsAndCount(String crs, String shown) throws Exception {
        Path out = folder.resolve("Plän é");
        Run.of(
                        "plan",
                        "--area",
                        AREA,
                        "--obstacles",
                        OBSTACLES,
                        "--out",
                        out,
                        OPTIONS,
                        "--output-crs",
                        crs,
                        "--format gpkg --clearance 1 --layers tracks,frontiers,positions,cells,unswept,waypoints")
                .succeeded();
        for (String layer : List.of("tracks", "frontiers", "positions", "cells", "unswept", "waypoints")) {
            Path json = out.resolve(layer + ".geojson");
            String count = "Feature Count: " + (Files.readAllLines(json).size() - 2) + "\n";
            String packaged = Tools.output(
                    "ogrinfo", "-ro", "-so", out.resolve("plan.gpkg").toString(), layer);
            String plain = Tools.output("ogrinfo", "-ro", "-so", "-al", json.toString());
            assertThat(List.of(packaged, plain))
                    .allSatisfy(info -> assertThat(info).contains(count, shown).doesNotContain("Warning", "ERROR"));
        }
        long robots = ((Double) Run.summary(out).get("robots")).longValue();
        assertThat(
                        Tools.output(
                                "ogrinfo",
                                "-ro",
                                out.resolve("plan.gpkg").toString(),
                                "-sql",
                                "SELECT count(DISTINCT robot) AS n FROM tracks WHERE kind = 'sweep' AND ST_MinX(geom) IS NOT NULL"))
                .contains("n (Integer) = " + robots);
    }
}
