package org.sweepguard.page;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    private final String settings;
    private final String policy;

    /** A file's type and its content, which is UTF-8. */
    public record File(String mimeType, String content) {}

    /**
     * Takes the only outside addresses that the page may ask, and the largest request that the server takes.
     *
     * @throws InputException if an address is none, naming tiles or overpass
     */
    public PageFiles(String tiles, String overpass, long requestBytes) {
        policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: "
                + origin("tiles", tiles) + "; connect-src 'self' " + origin("overpass", overpass)
                + "; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
        // An address has no quote or backslash, and so is JSON as it is.
        settings = "{\"wps\":\"wps\",\"tiles\":\"" + tiles + "\",\"serve\":{\"overpass\":\"" + overpass
                + "\",\"requestBytes\":" + requestBytes + "}}";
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
            return Optional.of(new File("application/json", settings));
        }
        Matcher file = FILE.matcher(path.equals("/") ? "/index.html" : path);
        for (String folder : file.matches() ? FOLDERS : List.<String>of()) {
            try (InputStream in = PageFiles.class.getResourceAsStream(folder + file.group(1))) {
                if (in != null) {
                    String type = Objects.requireNonNull(TYPES.get(file.group(file.group(2) == null ? 3 : 2)));
                    return Optional.of(new File(type, new String(in.readAllBytes(), StandardCharsets.UTF_8)));
                }
            }
        }
        return Optional.empty();
    }
}
