package org.sweepguard.folder;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.sweepguard.export.Outputs;
import org.sweepguard.io.format.Reading;
import org.sweepguard.job.InputException;
import org.sweepguard.map.MapPage;

/** The map page of some results, over the ground that the call read. */
final class MapFile {
    private MapFile() {}

    /**
     * Tells whether there is a map. Results on a datum with no tie to WGS 84 are still results, so none is only a warning.
     *
     * @param page joins the layers to the summary, which should hold the warnings as they are by then
     */
    static boolean write(
            Request request,
            Map<String, SimpleFeatureCollection> layers,
            Function<Map<String, SimpleFeatureCollection>, Outputs<?>> page,
            Results results,
            List<String> warnings)
            throws IOException {
        try (Writer out = new OutputStreamWriter(results.stream(Contents.MAP), StandardCharsets.UTF_8)) {
            Map<String, SimpleFeatureCollection> drawn = new HashMap<>(layers);
            drawn.putAll(Backdrop.of(request, layers, warnings::add));
            Backdrop.scenery(request, drawn.get("area"), warnings::add)
                    .ifPresent(layer -> drawn.put(Reading.SCENERY, layer));
            MapPage.write(page.apply(drawn), out);
            return true;
        } catch (InputException undrawable) {
            results.discard(Contents.MAP);
            warnings.add("There is no map: " + undrawable.problem());
            return false;
        }
    }
}
