package org.sweepguard.io.format;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Envelope;

/** An OpenStreetMap file, which can be read through any number of times. Elements may come in any order. */
interface OsmSource {
    /** For nodes that come without a number: far below those that editors give to new ones. */
    long FIRST_MADE_UP = -(1L << 50);

    /** Visits the elements of the sections asked for, and perhaps others. */
    void scan(Visitor visitor, Section... sections) throws IOException;

    enum Section {
        NODES,
        WAYS,
        RELATIONS
    }

    /** A way of a relation. */
    record Member(long way, boolean inner) {}

    /** Tags are decoded only when they are asked for, during the visit. */
    interface Visitor {
        /** The box that the extract claims to hold. */
        default void bounds(Envelope box) {}

        /** The server's word that it gave up. */
        default void cutShort(String remark) {}

        default void node(long id, double lon, double lat) {}

        /** Follows the visit of a node that has tags. */
        default void tagged(long id, double lon, double lat, Supplier<Map<String, String>> tags) {}

        default void way(long id, long[] nodes, Supplier<Map<String, String>> tags) {}

        default void relation(long id, List<Member> members, Supplier<Map<String, String>> tags) {}
    }
}
