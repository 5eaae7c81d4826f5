package org.sweepguard.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import crosby.binary.Fileformat;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ground in its rarer forms, and files that hold none. */
class OtherFilesTest {
    /** A house by its nodes, and a lake of 81 with an island of 2 by its positions. */
    static final String OVERPASS = """
            {"version":0.6,"osm3s":{"copyright":"ODbL"},"elements":[
            {"type":"way","id":1,"nodes":[1,2,3,1],"tags":{"building":"yes"}},
            {"type":"node","id":1,"lat":20,"lon":20},{"type":"node","id":2,"lat":20,"lon":21},{"lat":21,"lon":20,"id":3,"type":"node"},
            {"type":"relation","id":1,"bounds":{"minlat":0},"members":[{"type":"node","ref":9,"role":"label","lat":1,"lon":1},
             {"type":"way","ref":5,"role":"outer","geometry":[{"lat":0,"lon":0},{"lat":0,"lon":9},{"lat":9,"lon":9}]},
             {"type":"way","ref":6,"role":"outer","geometry":[{"lat":9,"lon":9},{"lat":9,"lon":0},{"lat":0,"lon":0}]},
             {"type":"way","ref":7,"role":"inner","geometry":[{"lat":1,"lon":1},{"lat":1,"lon":3},{"lat":3,"lon":1},{"lat":1,"lon":1}]}],
             "tags":{"type":"multipolygon","natural":"water"}}]}""";

    static final String FENCE = "#saved by APM Planner 1.3.80\n2 2\n1 1\n1 5\n4 5\n4 1\n1 1\n";

    private static final String HOUSE =
            "<t:House><t:shape><gml:Polygon srsName='EPSG:32632'><gml:exterior><gml:LinearRing>"
                    + "<gml:posList>0 0 4 0 4 3 0 0</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></t:shape></t:House>";

    @TempDir
    Path folder;

    private final Reads read = new Reads();

    private Path file(String text) {
        return Reads.write(folder.resolve("file"), text);
    }

    @Test
    void overpassJsonIsOpenStreetMap() {
        assertThat(read.areas(file(OVERPASS))).containsExactly(0.5, 79.0);
        read.areas(file(OVERPASS.replace("\"elements", "\"remark\":\"Query timed out\",\"elements")));
        assertThat(read.warnings).anyMatch(warning -> warning.contains("incomplete") && warning.contains("timed out"));
        assertThat(read.error(file(OVERPASS.replace("\"nodes\":[1,2,3,1],", ""))))
                .contains("out geom");
    }

    @Test
    void aPbfBlockOfAnUnknownTypeIsPassedOver() throws IOException {
        var bytes = new ByteArrayOutputStream();
        bytes.write(Reads.resource("lake.pbf"));
        Fileformat.BlobHeader header = Fileformat.BlobHeader.newBuilder()
                .setType("Index")
                .setDatasize(3)
                .build();
        new DataOutputStream(bytes).writeInt(header.getSerializedSize());
        header.writeTo(bytes);
        bytes.write(new byte[] {-1, -1, -1});
        assertThat(read.areas(Reads.write(folder.resolve("a.pbf"), bytes.toByteArray())))
                .isNotEmpty()
                .isEqualTo(read.areas(Reads.write(folder.resolve("b.pbf"), Reads.resource("lake.pbf"))));
    }

    @Test
    void gmlMayHaveANationalRootButNoShapeIsPassedOver() {
        String root =
                "<t:Extract xmlns:gml='http://www.opengis.net/gml/3.2'><t:header><t:date>2026</t:date></t:header>%s</t:Extract>";
        String member = "<t:topographicMember>" + HOUSE + "</t:topographicMember>";
        assertThat(read.areas(file(root.formatted(
                        member + "<t:holds><wfs:FeatureCollection>" + member + "</wfs:FeatureCollection></t:holds>"))))
                .containsExactly(6.0, 6.0);
        assertThat(read.error(file(root.formatted(member + HOUSE)))).contains("Polygon in place of a GML feature");
        assertThat(read.error(file(root.formatted("")))).contains("Extract", "no GML features");
    }

    @Test
    void theReturnPointOfAFenceIsNoCorner() {
        assertThat(read.as("area").areas(file(FENCE))).containsExactly(12.0);
    }

    @Test
    void groundMayBeGzippedToo() throws IOException {
        byte[] geoPackage = Files.readAllBytes(Reads.geoPackage(folder.resolve("a.gpkg"), "yards"));
        for (byte[] plain : List.of(
                Reads.yards("geojson"), Reads.yards("fgb"), geoPackage, Reads.zip(Reads.shapefileParts("yards")))) {
            assertThat(read.areas(Reads.write(folder.resolve("a.gz"), Logs.gzip(plain))))
                    .containsExactlyInAnyOrder(6800.0, 600.0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            BZh91AY&SY                                   | bzip2; unpack
            \u00FD7zXZ                                   | xz; unpack
            %PDF-1.7                                     | PDF
            0~SECTION~2~HEADER                           | DXF
            OziExplorer Track Point File Version 2.1     | OziExplorer
            AXCS001~HFDTE190526                          | IGC
            QGC WPL 110                                  | planned route
            1~00:00:01,000 --> 00:00:02,000~Hello        | subtitles
            {"error":{"code":498,"message":"Invalid token.","details":["It has expired"]}} | says: Invalid token; It has expired.
            {"version":"2.0.0","exceptions":[{"code":"X","text":"No such type"}]}          | says: No such type.
            {"code":"NotFound","description":"No such collection"}                         | says: No such collection.
            <ows:ExceptionReport><ows:Exception><ows:ExceptionText>Feature type a:b unknown</ows:ExceptionText></ows:Exception></ows:ExceptionReport> | says: Feature type a:b unknown.
            <ServiceExceptionReport><ServiceException code="x"><![CDATA[Too many]]></ServiceException></ServiceExceptionReport> | says: Too many.
            <!doctype html><html><title>Sign in</title><br></html>                         | web page, and no data; its title is: Sign in.
            """)
    void whatIsNotReadIsNamed(String content, String message) {
        assertThat(read.error(Reads.write(
                        folder.resolve("a.json"), content.replace('~', '\n').getBytes(ISO_8859_1))))
                .contains(message);
    }

    @Test
    void aWorkbookIsNamedThoughItIsAZip() throws IOException {
        byte[] workbook = Reads.zip(Map.of("xl/workbook.xml", Reads.utf8("<workbook/>")));
        assertThat(read.error(Reads.write(folder.resolve("a.xlsx"), workbook))).contains("Excel", "CSV");
    }
}
