package org.sweepguard.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sweepguard.Tools;
import org.sweepguard.cli.Run;
import org.sweepguard.wps.SweepProcessFactory;

/**
 * The jars and zips that people download. To make a release:
 *
 * <ol>
 *   <li>Set the version and {@code project.build.outputTimestamp} in pom.xml. Tests fail until compose.yaml and
 *       wps-descriptors/processes agree.
 *   <li>Run {@code .ci/run}.
 *   <li>Copy target/interface.txt to {@code VERSION.txt} in src/test/resources/org/sweepguard/cli/released. From then on
 *       {@code ReleasedInterfaceTest} fails if a line of it disappears.
 *   <li>Beside it, store small folders as {@code VERSION-plan.zip} and {@code VERSION-assessment.zip}, and name them in
 *       {@code ReleasedFolderTest}. Add the timestamp to dates.properties.
 *   <li>If the saved search has a new version, store one in src/test/resources/org/sweepguard/page, and open it in
 *       {@code KeepingIT}.
 * </ol>
 */
class ReleaseIT {
    private static final String STANDALONE = "standalone.jar";
    private static final String NAME = "sweepguard-" + Built.VERSION;

    private static List<String> files(String archive) throws IOException {
        try (ZipFile zip = new ZipFile(Built.file(archive).toFile())) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
        }
    }

    private static String text(String archive, String name) throws IOException {
        try (ZipFile zip = new ZipFile(Built.file(archive).toFile())) {
            return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void theZipPlansASampleOnAPathWithASpaceAndWithoutMaven(@TempDir Path folder) throws Exception {
        Path release = Built.unpack(folder.resolve("search team"));
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Path maven = Files.writeString(bin.resolve("mvn"), "#!/bin/sh\necho 'Maven was called'; exit 1\n");
        assertThat(maven.toFile().setExecutable(true)).isTrue();
        ProcessBuilder plan = new ProcessBuilder(
                        release.resolve("sweep").toString(),
                        "plan",
                        "--area=sample-data/valley/area.geojson",
                        "--sweep-width=64",
                        "--format=gpkg")
                .directory(release.toFile());
        plan.environment().merge("PATH", bin.toString(), (old, first) -> first + ":" + old);

        Tools.Result run = Tools.run(plan);

        assertThat(run.status()).as(run.output()).isZero();
        assertThat(List.of("plan/map.html", "plan/plan.gpkg", "sweep.cmd", "LICENSE", "NOTICE.md", "docs/install.md"))
                .allSatisfy(name -> assertThat(release.resolve(name)).isNotEmptyFile());
        for (String plugin : List.of("plugin.jar", "geoserver.zip", "qgis.zip")) {
            assertThat(release.resolve("plugins/" + NAME + "-" + plugin)).hasSameBinaryContentAs(Built.file(plugin));
        }
    }

    /** No launcher, no GDAL, no other program, and no variable or setting of this machine. */
    @Test
    void theZipPlansTheHillWithZonesAndHeightsOnJavaAlone(@TempDir Path folder) throws Exception {
        Path release = Built.unpack(folder);
        var plan = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString());
        plan.command().addAll(List.of("""
                -jar lib/sweepguard.jar plan --area sample-data/hill/area.geojson --sweep-width 120 --team 4
                --zones sample-data/hill/zones.geojson --zone-table wood:0.5:0.6,scrub:0.35:0.5
                --elevation sample-data/hill/heights.tif --max-slope 25 --edge open""".split("\\s", -1)));
        plan.directory(release.toFile()).environment().clear();

        Tools.Result run = Tools.run(plan);

        assertThat(run.status()).as(run.output()).isZero();
        assertThat(Run.summary(release.resolve("plan")))
                .containsEntry("warnings", List.of())
                .hasEntrySatisfying(
                        "climbM",
                        climb -> assertThat(((Number) climb).doubleValue()).isPositive());
        assertThat(release.resolve("plan/unswept.geojson")).content().contains("\"slope\"");
        assertThat(release.resolve("plan/map.html")).content().contains("\"scrub\"");
    }

    @Test
    void theNoticesNameEveryBundledLibraryAndNoOther() throws IOException {
        List<String> named = Pattern.compile("`([\\w/-]+)`(?=,| \\|$)(?=[^|]*\\|$)", Pattern.MULTILINE)
                .matcher(text(STANDALONE, "META-INF/NOTICE.md"))
                .results()
                .map(found -> found.group(1) + "/")
                .toList();
        List<String> folders = files(STANDALONE).stream()
                .filter(name -> name.matches(".*\\.(class|js|css)") && !name.startsWith("org/sweepguard/"))
                .map(name -> name.replaceAll("^META-INF/versions/\\d+/|[^/]+$", ""))
                .distinct()
                .toList();

        assertThat(folders.stream().filter(folder -> named.stream().noneMatch(folder::startsWith)))
                .as("bundled, but not in the last column of NOTICE.md")
                .isEmpty();
        assertThat(named.stream().filter(name -> folders.stream().noneMatch(folder -> folder.startsWith(name))))
                .as("in NOTICE.md, but not bundled")
                .isEmpty();
    }

    @Test
    void everyArchiveCarriesOurLicenceAndNoStrayFiles() throws IOException {
        assertThat(List.of(
                        text(STANDALONE, "META-INF/LICENSE"),
                        text("plugin.jar", "META-INF/LICENSE"),
                        text("qgis.zip", "sweepguard/LICENSE"),
                        text("geoserver.zip", "licenses/sweepguard-LICENSE.txt")))
                .containsOnly(Files.readString(Path.of("LICENSE")));
        assertThat(files(STANDALONE).stream()
                        .filter(name -> name.matches("(META-INF/)?(LICENSE|NOTICE)[^/]*|.*\\.(shp|csv)|crs.*")))
                .containsExactlyInAnyOrder("META-INF/LICENSE", "META-INF/NOTICE.md");
        assertThat(files("geoserver.zip"))
                .noneMatch(name -> name.endsWith(".class"))
                .contains("www/sweepguard/index.html", "www/sweepguard/leaflet-LICENSE.txt")
                .filteredOn(name -> !name.startsWith("www/sweepguard/"))
                .containsExactlyInAnyOrder(
                        NAME + "-plugin.jar", "sweepguard-README.txt", "licenses/sweepguard-LICENSE.txt");
    }

    @Test
    void theRestrictedLibrariesAreLeftOutOrHaveTheirTexts() throws IOException {
        assertThat(files(STANDALONE)).noneMatch(name -> name.contains("jj2000") || name.contains("jpeg2000"));
        assertThat(text(STANDALONE, "META-INF/licenses/JAI-1.1.3.txt")).contains("JAVA ADVANCED IMAGING");
        assertThat(text(STANDALONE, "META-INF/licenses/CDDL-1.1-or-GPL-2.0-with-Classpath.txt"))
                .contains("(CDDL) Version 1.1", "CLASSPATH EXCEPTION");
    }

    @Test
    void everyServiceThatTheJarListsIsInIt() throws IOException {
        List<String> files = files(STANDALONE);
        for (String service : files.stream()
                .filter(name -> name.startsWith("META-INF/services/"))
                .toList()) {
            assertThat(text(STANDALONE, service)
                            .lines()
                            .map(line -> line.replaceFirst("#.*", "").strip())
                            .filter(line -> !line.isEmpty() && !files.contains(line.replace('.', '/') + ".class")))
                    .as(service)
                    .isEmpty();
        }
    }

    /** What is left out of GeoTools' libraries must not be missed by its reader of rasters. */
    @Test
    void theStandaloneJarReadsGdalsGeoTiffs(@TempDir Path folder) throws Exception {
        Tools.require("gdal_translate", "--version");
        Path grid = Files.writeString(
                folder.resolve("grid.asc"),
                "ncols 2\nnrows 2\nxllcorner 500000\nyllcorner 5200000\ncellsize 10\n1.5 2.5\n3.5 4.5\n");
        Path client = Files.writeString(folder.resolve("Client.java"), """
                class Client {
                    public static void main(String[] files) throws Exception {
                        for (String file : files) {
                            var coverage = new org.geotools.gce.geotiff.GeoTiffReader(new java.io.File(file)).read(null);
                            System.out.println("read " + coverage.getRenderedImage().getData().getSampleDouble(1, 1, 0));
                        }
                        System.exit(0);
                    }
                }""");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                Built.file(STANDALONE).toString(),
                client.toString()));
        List<String> forms = List.of(
                "-co COMPRESS=LZW -mo UNIT=ft", "-co COMPRESS=ZSTD -co BIGTIFF=YES", "-of COG -co COMPRESS=DEFLATE");
        for (String form : forms) {
            String file = folder.resolve(command.size() + ".tif").toString();
            List<String> gdal =
                    new ArrayList<>(List.of(("gdal_translate -q -a_srs EPSG:32632 " + form).split(" ", -1)));
            gdal.addAll(List.of(grid.toString(), file));
            Tools.output(gdal.toArray(String[]::new));
            command.add(file);
        }
        assertThat(Tools.output(command.toArray(String[]::new))
                        .lines()
                        .filter(line -> line.matches("read .*|.*(NoClassDef|ClassNotFound).*")))
                .containsExactly("read 4.5", "read 4.5", "read 4.5");
    }

    /** GeoServer answers "not modified" unless a file is newer than the one that the browser has. */
    @Test
    void thePagesFilesAreNewerThanThoseOfEveryOtherRelease() throws IOException {
        Path released = Path.of("src/test/resources/org/sweepguard/cli/released");
        var dates = new Properties();
        dates.load(new StringReader(Files.readString(released.resolve("dates.properties"))));
        try (Stream<Path> lists = Files.list(released);
                ZipFile zip = new ZipFile(Built.file("geoserver.zip").toFile())) {
            assertThat(lists.map(list -> list.getFileName().toString()).filter(name -> name.endsWith(".txt")))
                    .as("each release has a line in dates.properties")
                    .allMatch(name -> dates.containsKey(name.replace(".txt", "")));
            dates.remove(Built.VERSION);
            Instant page =
                    zip.getEntry("www/sweepguard/index.html").getTimeLocal().toInstant(ZoneOffset.UTC);
            assertThat(dates.values())
                    .as("raise project.build.outputTimestamp in pom.xml")
                    .isNotEmpty()
                    .allMatch(date -> page.isAfter(Instant.parse((String) date)));
        }
    }

    @Test
    void composeMountsThePluginAndThePageThatWereBuilt() throws IOException {
        List<Path> mounted = Pattern.compile("source: (.*)")
                .matcher(Files.readString(Path.of("compose.yaml")))
                .results()
                .map(found -> Path.of(found.group(1)).toAbsolutePath().normalize())
                .toList();
        Path page = Built.file("geoserver").resolve("www/sweepguard");
        assertThat(mounted).containsExactly(Built.file("plugin.jar"), page);
        assertThat(page.resolve("index.html")).hasContent(text("geoserver.zip", "www/sweepguard/index.html"));
    }

    @Test
    void theVersionIsThePomsEverywhere() throws IOException {
        for (String jar : List.of(STANDALONE, "plugin.jar")) {
            assertThat(text(jar, "META-INF/MANIFEST.MF").lines()).contains("Implementation-Version: " + Built.VERSION);
        }
        assertThat(text("qgis.zip", "sweepguard/metadata.txt").lines()).contains("version=" + Built.VERSION);
        SweepProcessFactory factory = new SweepProcessFactory();
        assertThat(factory.getNames()).extracting(factory::getVersion).containsOnly(Built.VERSION);
        assertThat(Path.of("compose.yaml")).content().contains("target/" + NAME + "-plugin.jar");
    }
}
