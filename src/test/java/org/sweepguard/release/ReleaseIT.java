package org.sweepguard.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sweepguard.Tools;
import org.sweepguard.wps.SweepProcessFactory;

/** The jars and zips that people download. */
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
        Tools.require("unzip", "-v");
        Path home = folder.resolve("search team");
        Tools.output("unzip", "-q", Built.file("bin.zip").toString(), "-d", home.toString());
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Path maven = Files.writeString(bin.resolve("mvn"), "#!/bin/sh\necho 'Maven was called'; exit 1\n");
        assertThat(maven.toFile().setExecutable(true)).isTrue();
        Path release = home.resolve(NAME);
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
