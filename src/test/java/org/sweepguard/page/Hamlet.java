package org.sweepguard.page;

import java.nio.ByteBuffer;
import java.util.Locale;

/** A made-up OpenStreetMap extract round the middle of the sample village, in steps of 0.0001 degrees from there. */
final class Hamlet {
    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder ways = new StringBuilder();
    private int ids;

    private Hamlet() {}

    static String xml() {
        Hamlet map = new Hamlet();
        map.node("place=hamlet;name=Käferau", 0, 0);
        map.node("tourism=alpine_hut;name=Old Hut", 10, 8);
        map.node("natural=peak;name=Kogel", -400, 0);
        map.node("natural=peak;name=Kogel", 400, 0);
        map.way("highway=residential;name=Mill Lane", false, -90, -12, -20, -5, 20, -5, 90, 4);
        map.way("highway=path", false, 0, -5, 8, 8, 30, 20, 40, 50);
        map.way("waterway=stream;name=Cold Brook", false, -70, 40, -35, 12, -28, -15, -5, -45);
        map.way("landuse=forest;name=High Wood", true, 12, 4, 60, 8, 55, 40, 5, 35);
        map.way("natural=scrub", true, -50, -30, -15, -28, -18, -12, -48, -14);
        for (int x = -18; x < 18; x += 5) {
            map.way("building=house", true, x, -4, x + 2, -4, x + 2, -2, x, -2);
            map.way("building=house", true, x + 1, -9, x + 4, -9, x + 4, -7, x + 1, -7);
        }
        return "<osm version='0.6'>" + map.nodes + map.ways + "</osm>";
    }

    /** The SRTM tile N48E010: a plane that rises by 5 % to the east, and is 600 m high at the hamlet. */
    static byte[] heights() {
        int side = 1201;
        ByteBuffer tile = ByteBuffer.allocate(2 * side * side);
        for (int cell = 0; cell < side * side; cell++) {
            tile.putShort((short) Math.max(0, 600 + 3 * (cell % side - 744)));
        }
        return tile.array();
    }

    private int node(String tags, int x, int y) {
        nodes.append(String.format(
                Locale.ROOT,
                "<node id='%d' lon='%.4f' lat='%.4f'>%s</node>",
                ++ids,
                10.62 + x / 1e4,
                48.93 + y / 1e4,
                xmlOf(tags)));
        return ids;
    }

    private void way(String tags, boolean closed, int... xy) {
        int first = ids + 1;
        ways.append("<way id='" + first + "'>");
        for (int i = 0; i < xy.length; i += 2) {
            ways.append("<nd ref='" + node("", xy[i], xy[i + 1]) + "'/>");
        }
        ways.append(closed ? "<nd ref='" + first + "'/>" : "")
                .append(xmlOf(tags))
                .append("</way>");
    }

    private static String xmlOf(String tags) {
        return tags.replaceAll("([^=]+)=([^;]+);?", "<tag k='$1' v='$2'/>");
    }
}
