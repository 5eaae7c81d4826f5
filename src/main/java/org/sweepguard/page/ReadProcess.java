package org.sweepguard.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.geotools.api.data.Parameter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.sweepguard.gis.Crs;
import org.sweepguard.gis.LonLat;
import org.sweepguard.gis.Site;
import org.sweepguard.gis.SiteInputs;
import org.sweepguard.gis.crs.Conversion;
import org.sweepguard.gis.crs.Frame;
import org.sweepguard.io.GeoJson;
import org.sweepguard.io.InputFiles;
import org.sweepguard.io.Selection;
import org.sweepguard.io.Upload;
import org.sweepguard.io.format.InputBytes;
import org.sweepguard.io.format.Reading;
import org.sweepguard.io.format.Vicinity;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Job;

/**
 * page:Read turns a file of any format into GeoJSON. Each layer comes in {@code lonLat} to be drawn and, if it has
 * another CRS, also as {@code own} to be planned with, so that the plan is the command line's.
 */
final class ReadProcess extends PageProcess {
    private static final Set<String> ALONE = Set.of("area", "fronts");
    private static final Set<String> REPEATED = Set.of("obstacles", "zones", "likelihood", "walked", Reading.SCENERY);

    @Override
    List<Parameter<?>> inputs() {
        return List.of(
                required("input"),
                required("file"),
                repeated("beside"),
                repeated("layer"),
                optional("where"),
                optional("encoding"),
                optional("inputCrs"),
                optional("areaWkt"));
    }

    @Override
    void run(Given given, ProgressListener listener, JsonGenerator json) throws IOException {
        String input = given.text("input");
        if (!ALONE.contains(input) && !REPEATED.contains(input)) {
            throw new InputException(
                    "input", "it must be area, obstacles, zones, likelihood, fronts, walked or scenery.");
        }
        String crs = given.value("inputCrs");
        var selection = new Selection(
                input,
                List.of(),
                given.values("layer"),
                given.value("where"),
                Selection.encoding(given.value("encoding")),
                crs == null ? null : Crs.parse("inputCrs", crs));
        List<Upload> beside = given.values("beside").stream()
                .map(file -> upload(file, List.of()))
                .toList();
        List<String> warnings = new ArrayList<>();
        InputFiles.Uploaded read = InputFiles.read(
                upload(given.text("file"), beside),
                selection,
                ALONE.contains(input),
                () -> Optional.ofNullable(given.value("areaWkt")).map(ReadProcess::vicinity),
                warnings::add);
        writeList(json, "names", read.names());
        writeList(json, "notes", warnings);
        if (read.layers() != null) {
            json.writeArrayFieldStart("layers");
            for (SimpleFeatureCollection layer : read.layers()) {
                write(layer, json);
            }
            json.writeEndArray();
        }
    }

    /** A file is sent as its name, a slash, and its content in base64. */
    private static Upload upload(String file, List<Upload> beside) {
        int slash = file.indexOf('/');
        try {
            byte[] content = Base64.getDecoder().decode(file.substring(slash + 1));
            return new Upload(InputBytes.quote(file.substring(0, Math.max(0, slash))), content, beside);
        } catch (IllegalArgumentException malformed) {
            throw new InputException("file", "it must be a name, a slash and the content in base64.");
        }
    }

    private static Vicinity vicinity(String areaWkt) {
        return Vicinity.of(new Site(SiteInputs.areaInLonLat(null, areaWkt, null), Job.silent()));
    }

    private static void write(SimpleFeatureCollection layer, JsonGenerator json) throws IOException {
        CoordinateReferenceSystem crs = layer.getSchema().getCoordinateReferenceSystem();
        if (crs == null) {
            throw new InputException("inputCrs", "the file does not say which coordinate system it is in; name it.");
        }
        List<String> shifts = new ArrayList<>();
        boolean inLonLat = new Conversion(
                        "inputCrs", Frame.of("inputCrs", crs), Frame.of("inputCrs", Crs.wgs84()), shifts::add)
                .identity;
        json.writeStartObject();
        json.writeBooleanField("nearOnly", layer.getSchema().getUserData().containsKey(Site.READ_WITHIN));
        writeList(json, "lonLatWarnings", shifts);
        geoJson(json, inLonLat ? "lonLat" : "own", layer);
        if (!inLonLat) {
            geoJson(json, "lonLat", LonLat.of(layer));
        }
        json.writeEndObject();
    }

    private static void geoJson(JsonGenerator json, String name, SimpleFeatureCollection layer) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        GeoJson.writeAsGiven(layer, text);
        json.writeFieldName(name);
        json.writeRawValue(text.toString(StandardCharsets.UTF_8));
    }
}
