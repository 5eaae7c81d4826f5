package org.sweepguard.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.api.util.ProgressListener;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessFactory;
import org.geotools.util.SimpleInternationalString;
import org.sweepguard.export.Document;
import org.sweepguard.export.Outputs;
import org.sweepguard.folder.AssessmentFiles;
import org.sweepguard.folder.Contents;
import org.sweepguard.folder.MissionOptions;
import org.sweepguard.folder.PlanFiles;
import org.sweepguard.folder.Results;
import org.sweepguard.io.format.Reading;
import org.sweepguard.wps.SweepProcessFactory;

/** page:Folder plans or assesses as sweep:View does, and returns the command line's folder as a zip in base64. */
final class FolderProcess extends PageProcess {
    private static final List<Parameter<?>> OWN = Stream.<Parameter<?>>concat(
                    Stream.of(repeated("format"), repeated(Given.WARNING), layers(Reading.SCENERY)),
                    MissionOptions.ALL.stream().map(option -> optional(option.key())))
            .toList();

    private final ProcessFactory sweep = new SweepProcessFactory();

    @Override
    List<Parameter<?>> inputs() {
        return Stream.concat(sweep.getParameterInfo(new NameImpl("sweep", "View")).values().stream(), OWN.stream())
                .toList();
    }

    @Override
    void run(Given given, ProgressListener listener, JsonGenerator json) throws IOException {
        boolean assessment =
                !given.layers("walked").isEmpty() && given.value("team") == null && given.value("timeLimit") == null;
        Contents<?> files = assessment ? new AssessmentFiles(given) : new PlanFiles(given);
        zip(files, given, listener, json);
    }

    private static <S extends Document> void zip(
            Contents<S> files, Given given, ProgressListener listener, JsonGenerator json) throws IOException {
        Map<String, Object> inputs = new HashMap<>(given.inputs());
        OWN.forEach(own -> inputs.remove(own.key));
        Outputs<S> outputs = files.run(inputs, listener);
        try (Zip zip = new Zip()) {
            String summary = files.write(outputs, zip, task -> {
                        if (listener.isCanceled()) {
                            throw new CancellationException("The download was cancelled.");
                        }
                        listener.setTask(new SimpleInternationalString(task));
                    })
                    .json();
            zip.text(Results.SUMMARY, summary);
            json.writeFieldName("summary");
            json.writeRawValue(summary);
            writeList(json, "told", files.told());
            json.writeBinaryField("zip", zip.bytes());
        }
    }
}
