package org.sweepguard.map;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sweepguard.export.Outputs;
import org.sweepguard.export.PageData;
import org.sweepguard.export.PlanLayers;
import org.sweepguard.job.Internal;

/** A plan as one HTML file that works offline. */
@Internal
public final class MapPage {
    /** Where Leaflet's files are among the resources. */
    public static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";

    private static final Pattern SLOT = Pattern.compile("\\{\\{([a-z.]+)}}");

    private MapPage() {}

    public static void write(PlanLayers plan, Writer out) throws IOException {
        write(plan.outputs(), out);
    }

    /**
     * Writes the page, to be stored as UTF-8, and leaves the writer open. Besides the plan's own layers it draws
     * {@code area} and {@code obstacles}; any layer may be missing.
     */
    public static void write(Outputs<?> plan, Writer out) throws IOException {
        String template = resource("page.html");
        int written = 0;
        for (Matcher slot = SLOT.matcher(template); slot.find(); written = slot.end()) {
            out.append(template, written, slot.start());
            String name = slot.group(1);
            if (name.equals("plan")) {
                PageData.write(plan, out);
            } else if (name.startsWith("leaflet")) {
                // A browser's developer tools would look for the source map beside the page.
                out.write(resource(LEAFLET + name).replace("//# sourceMappingURL=leaflet.js.map", ""));
            } else {
                out.write(resource(name));
            }
        }
        out.append(template, written, template.length()).flush();
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = MapPage.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("the build lacks the resource " + name);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
