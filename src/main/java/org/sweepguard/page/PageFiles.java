package org.sweepguard.page;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sweepguard.export.text.Ascii;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;
import org.sweepguard.map.MapPage;

/** The page's files by their paths, and the policy under which a browser runs them. */
@Internal
public final class PageFiles {
    public static final String TILES = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";
    public static final String OVERPASS = "https://overpass-api.de/api/interpreter";

    /** The same three that the GeoServer zip copies into one folder. */
    private static final List<String> FOLDERS =
            List.of("/org/sweepguard/page/", "/org/sweepguard/map/", MapPage.LEAFLET);

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html",
            "css", "text/css",
            "js", "text/javascript",
            "geojson", "application/geo+json");
    private static final Pattern FILE =
            Pattern.compile("/((?:[a-z]+/)?(?:[\\w-]+\\.)+(css|js|geojson)|index\\.(html))");
    private static final Pattern ADDRESS =
            Pattern.compile("(https?://(?:\\{s}\\.)?[A-Za-z\\d.-]+(?::\\d+)?)(?:/[!#-\\[\\]-~]*)?");

    private static final Pattern TILE = Pattern.compile("/tiles/(\\d\\d?)/(\\d{1,9})/(\\d{1,9})");
    private static final String UTF_8 = "; charset=UTF-8";

    private final String settings;
    private final String policy;

    private final @Nullable TileFile tileFile;

    /** A file's type and its content. */
    @SuppressWarnings("ArrayRecordComponent") // It is only sent, and never compared.
    public record File(String mimeType, byte[] content) {}

    /**
     * Takes the only outside addresses that the page may ask, and the largest request that the server takes. The
     * tiles may be an MBTiles file instead.
     *
     * @throws InputException if an address is none, naming tiles or overpass
     */
    public PageFiles(String tiles, String overpass, long requestBytes) {
        tileFile = !ADDRESS.matcher(tiles).matches()
                        && tiles.toLowerCase(Locale.ROOT).endsWith(".mbtiles")
                ? TileFile.open(Path.of(tiles))
                : null;
        policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: "
                + (tileFile == null ? origin("tiles", tiles) : "") + "; connect-src 'self' "
                + origin("overpass", overpass)
                + "; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
        // An address has no quote or backslash, and so is JSON as it is.
        String ofFile = tileFile == null
                ? ""
                : ",\"tileFile\":{\"maxZoom\":" + tileFile.maxZoom() + ",\"credit\":" + Ascii.json(tileFile.credit())
                        + "}";
        settings = "{\"wps\":\"wps\",\"tiles\":\"" + (tileFile == null ? tiles : "tiles/{z}/{x}/{y}")
                + "\",\"serve\":{\"overpass\":\"" + overpass + "\",\"requestBytes\":" + requestBytes + ofFile + "}}";
    }

    private static String origin(String input, String address) {
        Matcher parts = ADDRESS.matcher(address);
        if (!parts.matches()) {
            throw new InputException(input, "it must be an http or https address with a host name or an IPv4 address.");
        }
        return parts.group(1).replace("{s}", "*");
    }

    /** The Content-Security-Policy. */
    public String policy() {
        return policy;
    }

    public Optional<File> find(String path) throws IOException {
        if (path.equals("/server.json")) {
            return Optional.of(new File("application/json" + UTF_8, settings.getBytes(StandardCharsets.UTF_8)));
        }
        Matcher tile = TILE.matcher(path);
        if (tileFile != null && tile.matches()) {
            return tileFile.tile(
                    Integer.parseInt(tile.group(1)), Long.parseLong(tile.group(2)), Long.parseLong(tile.group(3)));
        }
        Matcher file = FILE.matcher(path.equals("/") ? "/index.html" : path);
        for (String folder : file.matches() ? FOLDERS : List.<String>of()) {
            try (InputStream in = PageFiles.class.getResourceAsStream(folder + file.group(1))) {
                if (in != null) {
                    String type = Objects.requireNonNull(TYPES.get(file.group(file.group(2) == null ? 3 : 2)));
                    return Optional.of(new File(type + UTF_8, in.readAllBytes()));
                }
            }
        }
        return Optional.empty();
    }
}
