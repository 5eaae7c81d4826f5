package org.sweepguard.wps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sweepguard.Tools;
import org.sweepguard.release.Built;

/** The jar that goes into GeoServer. */
class PluginJarIT {
    /** A class each from GeoTools, JTS, and the three libraries that GeoTools needs. */
    private static final List<String> HOST = List.of(
            "org.geotools.process.Processors",
            "org.locationtech.jts.geom.Geometry",
            "net.sf.geographiclib.Geodesic",
            "org.apache.commons.lang3.StringUtils",
            "com.fasterxml.jackson.core.JsonFactory");

    private static final Pattern JAI = Pattern.compile(
            "(javax/media/jai|com/sun/media|it/geosolutions/jaiext|org/jaitools|org/eclipse/imagen)/[\\w/]+");

    private static final String CLIENT = """
            import java.util.Map;
            import org.geotools.feature.NameImpl;
            import org.geotools.process.Processors;

            class Client {
                public static void main(String[] arguments) {
                    Map<String, Object> inputs = Map.of(
                            "areaWkt", "SRID=4326;POLYGON((8 47,8.01 47,8.01 47.004,8 47.004,8 47))",
                            "sensor", "disc",
                            "sweepWidth", "50");
                    for (String name : new String[] {"Plan", "Layer", "Export", "FleetCurve"}) {
                        Map<String, Object> outputs =
                                Processors.createProcess(new NameImpl("sweep", name)).execute(inputs, null);
                        System.out.println(name + " " + outputs.getOrDefault("summary", outputs.get("result")));
                    }
                }
            }
            """;

    @Test
    void holdsOnlyOurOwnPluginClasses() throws IOException {
        try (ZipFile jar = new ZipFile(Built.file("plugin.jar").toFile())) {
            assertThat(jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
                    .contains("META-INF/services/org.geotools.process.ProcessFactory")
                    .allMatch(name -> name.matches("org/sweepguard/.*|META-INF/.*(?<!\\.class)"))
                    .noneMatch(name -> name.matches("org/sweepguard/(cli|folder|io|map|page|serve)/.*|.*\\.jar"));
        }
    }

    /** GeoTools 34 replaces JAI, so one such name in a signature or a call would fail on GeoServer 2.28 and later. */
    @Test
    void linksNoJaiType() throws IOException {
        try (ZipFile jar = new ZipFile(Built.file("plugin.jar").toFile())) {
            List<? extends ZipEntry> classes = jar.stream()
                    .filter(entry -> entry.getName().endsWith(".class"))
                    .toList();
            assertThat(classes).isNotEmpty();
            for (ZipEntry entry : classes) {
                // A class file spells out every type that it links, those in the descriptors of called methods too.
                String bytes = new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
                assertThat(JAI.matcher(bytes).results().map(MatchResult::group))
                        .as(entry.getName())
                        .isEmpty();
            }
        }
    }

    @Test
    void runsBesideGeoToolsAloneAndLeavesTheEpsgDatabaseShut(@TempDir Path folder) throws Exception {
        List<String> classPath =
                new ArrayList<>(List.of(Built.file("plugin.jar").toString()));
        for (String name : HOST) {
            var source = Class.forName(name).getProtectionDomain().getCodeSource();
            classPath.add(Path.of(source.getLocation().toURI()).toString());
        }
        assertThat(classPath).doesNotHaveDuplicates().noneMatch(jar -> jar.contains("standalone"));
        Path database = Files.createDirectory(folder.resolve("epsg"));
        String output = Tools.output(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-DEPSG-HSQL.directory=" + database,
                "-cp",
                String.join(File.pathSeparator, classPath),
                Files.writeString(folder.resolve("Client.java"), CLIENT).toString());
        // The area is 445 m from south to north.
        assertThat(output).contains("Plan {\"robots\":9,", "Layer org.geotools", "<gpx", "FleetCurve {\"points\":[{");
        assertThat(database).isEmptyDirectory();
    }
}
