package org.sweepguard.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.geotools.feature.NameImpl;
import org.geotools.util.SimpleInternationalString;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sweepguard.export.Roster;
import org.sweepguard.export.SummaryDocument;
import org.sweepguard.plan.Summary;

/** A disc sensor of width 100 m sees 50 m to each side, so the field's 400 m take 4 robots and its 600 m take 6. */
class MainTest {
    private static final String DISC = "--sensor disc --sweep-width 101";

    @TempDir
    Path folder;

    private Path area;
    private Path out;

    @BeforeEach
    void writeArea() throws IOException {
        area = Files.writeString(folder.resolve("area.geojson"), Run.FIELD);
        out = folder.resolve("new/plan");
    }

    private Run plan(String options) {
        return Run.of("plan", "--area", area, "--out", out, options);
    }

    @Test
    void plansAndSaysSo() throws IOException {
        Run run = plan(DISC).succeeded();
        assertThat(run.out())
                .startsWith("4 robots give every point at least")
                .contains("24.0 ha", "2.4 km", "10 min", "map.html");
        assertThat(run.err()).isEmpty();
        assertThat(Run.contents(out))
                .containsOnlyKeys(
                        ".sweepguard-plan",
                        "summary.json",
                        "map.html",
                        "tracks.geojson",
                        "frontiers.geojson",
                        "positions.geojson",
                        "cells.geojson",
                        "unswept.geojson");
        assertThat(Files.readString(out.resolve("tracks.geojson")))
                .contains("EPSG::32632")
                .hasLineCount(4 + 2);
    }

    @Test
    void aLaterRunLeavesNothingStale() throws IOException {
        plan(DISC + " --heading 0 --format gpkg,gpx --format KML --format caltopo --format qgc --altitude 40")
                .succeeded();
        assertThat(Run.contents(out)).containsKeys("plan.gpkg", "plan.gpx", "plan.kml", "plan.caltopo.json");
        assertThat(Run.contents(out.resolve("missions"))).hasSize(6);

        plan(DISC + " --layers summary --format qgc --altitude 40").succeeded();
        assertThat(Run.contents(out.resolve("missions"))).hasSize(4);

        plan(DISC + " --layers summary").succeeded();
        plan(DISC + " --layers summary").succeeded();
        assertThat(Run.contents(out)).containsOnlyKeys("summary.json");
    }

    /** The lon/lat square is a thousandth of a degree each way at 46.955 north: 76.1 m by 111.1 m on the grid. */
    @Test
    void obstaclesMayDifferInFormatAndCrs() throws IOException {
        Path wkt = Files.writeString(
                folder.resolve("a.wkt"),
                "SRID=32632;POLYGON ((500400 5200100, 500500 5200100, 500500 5200200, 500400 5200200))");
        Path json = Files.writeString(folder.resolve("b.json"), """
                {"type":"Polygon","coordinates":[[[9.001,46.955],[9.002,46.955],[9.002,46.956],[9.001,46.956],[9.001,46.955]]]}""");
        Run run = Run.of("plan", "--area", area, "--obstacles", wkt, "--obstacles", json, "--out", out, DISC)
                .succeeded();

        assertThat(Run.summary(out)).containsEntry("obstacles", 2.0);
        assertThat((Double) Run.summary(out).get("freeAreaM2")).isCloseTo(240_000 - 10_000 - 8456, within(10.0));
        String warning = "feature 1 of a.wkt has an unclosed ring at 500400 5200100";
        assertThat(List.of(
                        run.err(),
                        Run.summary(out).get("warnings").toString(),
                        Files.readString(out.resolve("map.html"))))
                .allMatch(text -> text.contains(warning));
    }

    @Test
    void inputCrsStandsInForOneThatCannotBeRead() throws IOException {
        Files.writeString(area, Run.FIELD.replace("EPSG:32632", "Our grid"));
        assertThat(plan(DISC).refusal()).contains("Our grid", "--input-crs");
        plan(DISC + " --input-crs EPSG:32632").succeeded();
        assertThat(Run.summary(out)).containsEntry("robots", 4.0);
    }

    @Test
    void aPlanThatCannotBeMappedIsStillWritten() throws IOException {
        Files.writeString(folder.resolve("site.prj"), """
                PROJCS["Site",GEOGCS["Site",DATUM["Site",SPHEROID["Bessel",6377397.155,299.1528128]],PRIMEM["Greenwich",0],
                UNIT["degree",0.017453292519943295]],PROJECTION["Transverse_Mercator"],PARAMETER["central_meridian",9],
                PARAMETER["scale_factor",1],UNIT["m",1]]""");
        area = Files.writeString(folder.resolve("site.wkt"), "POLYGON ((0 0, 600 0, 600 400, 0 400, 0 0))");
        Run run = plan(DISC).succeeded();
        assertThat(run.err()).contains("There is no map");
        assertThat(run.out()).startsWith("4 robots").doesNotContain("map.html");
        assertThat(Run.contents(out)).containsKey("tracks.geojson").doesNotContainKey("map.html");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --sweep-width -3                              | --sweep-width:
            --sweep-width wide                            | --sweep-width:
            --sweep-width 64 --probability 1.5            | --probability:
            --sweep-width 64 --probability 1              | --probability:
            --sweep-width 64 --obstacles pom.xml          | --obstacles: pom.xml is XML
            --sweep-width 64 --obstacles nowhere.kml      | --obstacles: there is no file nowhere.kml
            --sweep-width 64 --obstacles-where a=1        | --obstacles-where: it needs a file
            --sweep-width 64 --area-layer north           | --area-layer: there is no layer north
            --sweep-width 64 --layers trax                | --layers:
            --sweep-width 64 --format pdf                 | --format: must be one of
            --sweep-width 64 --format qgc                 | --altitude: it is needed
            --sweep-width 64 --format qgc --altitude -5   | --altitude: must be a positive
            --sweep-width 64 --encoding klingon           | --encoding:
            --sweep-width 64 --probabilty 0.9             | did you mean --probability?
            --sweep-width 64 --sweep-width 32             | only once
            --redeploy                                    | --sweep-width
            """)
    void badInputGetsOneSentenceAndNoOutput(String options, String sentence) {
        assertThat(plan(options).refusal()).contains(sentence);
        assertThat(folder.resolve("new")).doesNotExist();
    }

    @Test
    void noAreaAndNothingFree() {
        assertThat(Run.of("plan", "--out", out, DISC).refusal()).startsWith("sweep: --area: ");
        assertThat(Run.of("plan", "--area", area, "--obstacles", area, "--out", out, DISC)
                        .refusal())
                .contains("free");
    }

    @Test
    void curveGivesJsonAPlotAndATableBesideAPlan() throws IOException {
        plan(DISC + " --layers summary").succeeded();
        Run run = Run.of("curve", "--area", area, "--out", out, "--decay 0.02 --min-robots 1 --max-robots 5")
                .succeeded();
        // One robot in the middle is 200 m from each edge: exp(-4) is 0.0183.
        assertThat(run.out())
                .containsPattern("Robots  Probability\\R +1 +0.018[23]\\R")
                .hasLineCount(1 + 5 + 1);
        assertThat(Run.contents(out)).containsKeys("summary.json", "curve.json", "curve.svg");
    }

    @Test
    void helpHasEveryParameter() {
        String help = Run.of("plan", "--help").succeeded().out();
        Options.parameters(new NameImpl("sweep", "Plan"))
                .keySet()
                .forEach(key -> assertThat(help).contains(Options.option(key)));
        assertThat(help)
                .contains("--working-crs", "--fronts-where", "--altitude")
                .doesNotContain("inputCrs");
        assertThat(Run.of("--help").succeeded().out()).contains("plan", "curve", "serve");
    }

    @Test
    void onlyALargeSavingIsPointedOut() {
        assertThat(report(168, 752)).contains("With --redeploy, 168 robots would do instead of 752");
        assertThat(report(19, 20)).doesNotContain("--redeploy").contains("at least 79.99 %");
    }

    private static String report(int with, int without) {
        var plan = new Summary(
                without, 0.799999, "linear", OptionalDouble.of(90), false, with, without, 1, 1, 1, 0, null, null);
        var summary = new SummaryDocument(plan, Roster.PLAIN, OptionalDouble.empty(), 0, null, "", "", List.of());
        return String.join("\n", Report.plan(summary, false, false));
    }

    @Test
    void namesInPathsAndPropertiesAreNotRespelt() {
        assertThat(Options.withOptions("set inputCrs, not minGap.kml, a/minGap or sweepguard.maxRobots; try minGap."))
                .isEqualTo("set --input-crs, not minGap.kml, a/minGap or sweepguard.maxRobots; try --min-gap.");
    }

    @Test
    void progressClearsItsLine() {
        StringWriter terminal = new StringWriter();
        try (Progress progress = new Progress(new PrintWriter(terminal))) {
            progress.setTask(new SimpleInternationalString("Allocating"));
            progress.progress(42.5f);
            progress.paint();
        }
        assertThat(terminal.toString()).matches("\rAllocating, 42 % \\(\\d+ s\\)\r {22,}\r");
    }
}
