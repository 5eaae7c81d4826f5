package org.sweepguard.serve;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps other web sites out. A browser lets any page post to this computer, and lets a site whose name has been pointed
 * at this computer read the answers. The first shows in the Origin header, and the second in Host.
 *
 * @param socket where the server listens, under the name that it was given
 * @param names those that the user has allowed
 */
record Guard(InetSocketAddress socket, List<String> names) {
    private static final Pattern AUTHORITY = Pattern.compile("([\\w.-]{1,253}|\\[[\\da-f:.]{2,45}])(?::\\d{1,5})?");
    private static final Pattern THIS_COMPUTER =
            Pattern.compile("localhost|127(\\.\\d{1,3}){3}|0\\.0\\.0\\.0|\\[[0:]*:0*1?]");

    /** No outsider can own a number, a name without a dot, or one under .local. */
    private static final Pattern NEARBY = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[.*]|[\\w-]+(\\.local)?");

    /** Takes the headers, each empty if it is absent. Only browsers send an Origin, and all of them send a Host. */
    void check(String host, String origin) {
        String name = nameIn(host);
        boolean ours = THIS_COMPUTER.matcher(name).matches()
                || name.equalsIgnoreCase(socket.getHostString())
                || (!socket.getAddress().isLoopbackAddress()
                        && NEARBY.matcher(name).matches());
        if (!host.isEmpty() && !ours && !isAllowed(name)) {
            throw OwsException.general(
                    403, "The Host header does not name this server; to use that name, start it with --allow-host.");
        }
        String site = origin.replaceFirst("^https?://", "");
        boolean own = !site.isEmpty() && !site.equals(origin) && site.equalsIgnoreCase(host);
        if (!origin.isEmpty() && !own && !isAllowed(nameIn(site))) {
            throw OwsException.general(403, "The request comes from another site's page (Origin), and is refused.");
        }
    }

    private boolean isAllowed(String name) {
        return !name.isEmpty() && names.stream().map(Guard::nameIn).anyMatch(name::equals);
    }

    /** Without the port, which a tunnel changes. Empty if the text is no host. */
    static String nameIn(String authority) {
        Matcher parts = AUTHORITY.matcher(authority.toLowerCase(Locale.ROOT));
        return parts.matches() ? parts.group(1) : "";
    }
}
