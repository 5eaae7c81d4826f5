package org.sweepguard.io.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.sweepguard.io.format.OsmLayer.Form;
import org.sweepguard.io.format.OsmSource.Member;
import org.sweepguard.io.format.OsmSource.Section;

/**
 * Reads the obstacles of an OpenStreetMap extract. A region does not fit in memory, so the file is read several times:
 * for where its nodes lie, for the ways and multipolygons that may come near the area, and for their nodes.
 */
final class OsmReader {
    private static final long[] MISSING = {};
    private static final Envelope WORLD = new Envelope(-360, 360, -90, 90);

    private final InputBytes source;
    private final OsmSource osm;
    private final List<OsmLayer> layers;
    private final List<String> notes = new ArrayList<>();

    /** Those that belong to any layer. */
    private final List<Element> multipolygons = new ArrayList<>();

    private Optional<Vicinity> vicinity = Optional.empty();
    private @Nullable NodeSides sides;

    /** A way, which is its own one member, or a multipolygon. */
    private record Element(OsmLayer layer, long id, Form form, List<Member> members, Map<String, Object> attributes) {}

    private OsmReader(InputBytes source, OsmSource osm) {
        this.source = source;
        this.osm = osm;
        layers = switch (source.reading().input()) {
            case Reading.SCENERY -> List.of(OsmLayer.SCENERY);
            case "zones" -> List.of(OsmLayer.COVER);
            default -> List.copyOf(EnumSet.range(OsmLayer.BUILDINGS, OsmLayer.WOODS));
        };
    }

    static List<Entry> entries(DataFile file, OsmSource osm) {
        OsmReader reader = new OsmReader(file.bytes(), osm);
        boolean obstacles = file.bytes().reading().isObstacles();
        return reader.layers.stream()
                .map(layer -> new Entry(
                        List.of(layer.title()),
                        obstacles && (layer == OsmLayer.BUILDINGS || layer == OsmLayer.WATER),
                        () -> reader.read(layer)))
                .toList();
    }

    private Layer read(OsmLayer layer) throws IOException {
        sides = sides == null ? survey() : sides;
        Ways ways = new Ways(layer, sides);
        osm.scan(ways, Section.WAYS);
        List<Element> near = new ArrayList<>(ways.own.values());
        Set<Long> members = new HashSet<>();
        for (Element relation : ways.relations) {
            if (relation.members.stream()
                            .mapToInt(member -> ways.sidesOfMembers.getOrDefault(member.way(), NodeSides.ALL))
                            .reduce(NodeSides.ALL, (a, b) -> a & b)
                    == 0) {
                near.add(relation);
                relation.members.forEach(member -> members.add(member.way()));
            }
        }
        if (!ways.nodes.keySet().containsAll(members)) {
            osm.scan(
                    new OsmSource.Visitor() {
                        @Override
                        public void way(long id, long[] nodes, Supplier<Map<String, String>> tags) {
                            if (members.contains(id)) {
                                ways.hold(id, nodes);
                            }
                        }
                    },
                    Section.WAYS);
        }
        List<Item> items = new ArrayList<>(near.isEmpty() ? List.of() : items(near, ways.nodes));
        if (layer == OsmLayer.SCENERY) {
            addNamedNodes(items);
        } else if (layer == OsmLayer.COVER) {
            // The later zone counts, so a copse must come after the farmland round it.
            items.sort(Comparator.comparingDouble(
                    item -> item.geometry() == null ? 0 : -item.geometry().getArea()));
        }
        Layer read = new Layer(items, Layer.LON_LAT, false).noting(List.copyOf(notes));
        return vicinity.isPresent() ? read.with(Layer.Trait.NEAR_ONLY) : read;
    }

    private List<Item> items(List<Element> elements, Map<Long, long[]> ways) throws IOException {
        Shapes shapes = new Shapes(source);
        OsmShapes assembly = new OsmShapes(ways.values(), shapes);
        osm.scan(assembly, Section.NODES);
        List<Item> items = new ArrayList<>();
        for (Element element : elements) {
            List<long[]> outer = new ArrayList<>();
            List<long[]> inner = new ArrayList<>();
            element.members.stream()
                    .distinct()
                    .forEach(member -> (member.inner() ? inner : outer).add(ways.getOrDefault(member.way(), MISSING)));
            shapes.number(element.id);
            items.add(shapes.item(element.attributes, assembly.of(outer, inner, element.form == Form.AREA)));
        }
        return items;
    }

    private void addNamedNodes(List<Item> items) throws IOException {
        Envelope near = vicinity.map(Vicinity::near).orElse(WORLD);
        Shapes shapes = new Shapes(source);
        OsmSource.Visitor named = new OsmSource.Visitor() {
            @Override
            public void tagged(long id, double lon, double lat, Supplier<Map<String, String>> lazyTags) {
                boolean isNear = near.contains(lon + 360 * Math.rint((near.centre().x - lon) / 360), lat);
                Map<String, String> tags = isNear ? lazyTags.get() : Map.of();
                String kind = OsmScenery.ofNode(tags);
                if (kind != null) {
                    shapes.number(id);
                    shapes.count(1);
                    items.add(shapes.item(
                            Map.of("kind", kind, "name", tags.getOrDefault("name", "")),
                            shapes.point(new double[] {lon, lat})));
                }
            }
        };
        osm.scan(named, Section.NODES);
    }

    private NodeSides survey() throws IOException {
        vicinity = source.reading().vicinity();
        NodeSides found = new NodeSides(source, vicinity.map(Vicinity::near).orElse(WORLD));
        Envelope bounds = new Envelope();
        Map<String, Element> relations = new LinkedHashMap<>();
        OsmSource.Visitor survey = new OsmSource.Visitor() {
            @Override
            public void bounds(Envelope box) {
                bounds.expandToInclude(box);
            }

            @Override
            public void cutShort(String remark) {
                notes.add(source.name() + " may be incomplete, since the server remarks: " + InputBytes.quote(remark)
                        + ".");
            }

            @Override
            public void node(long id, double lon, double lat) {
                found.add(id, lon, lat);
            }

            @Override
            public void relation(long id, List<Member> members, Supplier<Map<String, String>> lazyTags) {
                Map<String, String> tags = lazyTags.get();
                for (OsmLayer layer : layers) {
                    if ("multipolygon".equals(tags.get("type")) && layer.formOf(tags) != Form.NONE) {
                        source.reading().addPart();
                        relations.put(layer + " " + id, element(layer, "relation", id, members, tags));
                    }
                }
            }
        };
        do {
            osm.scan(survey, Section.NODES, Section.RELATIONS);
        } while (found.startAgain());
        multipolygons.addAll(relations.values());
        if (!bounds.isNull()
                && vicinity.isPresent()
                && !covers(bounds, vicinity.get().area())) {
            notes.add(source.name() + " does not cover all of the area, so its "
                    + source.reading().input() + " may be incomplete.");
        }
        return found;
    }

    /** An extract of just the area is good enough, though its bounds are rounded. */
    private static boolean covers(Envelope bounds, Envelope area) {
        return bounds.intersection(area).getArea() >= 0.99 * area.getArea();
    }

    private Element element(OsmLayer layer, String type, long id, List<Member> members, Map<String, String> tags) {
        Map<String, String> attributes = new LinkedHashMap<>(tags);
        attributes.put("@id", type + "/" + id);
        if (layer == OsmLayer.SCENERY) {
            attributes.put("kind", String.valueOf(OsmScenery.of(tags)).toLowerCase(Locale.ROOT));
        } else if (layer == OsmLayer.COVER) {
            attributes.put("kind", String.valueOf(OsmCover.kind(tags)));
        }
        return new Element(
                layer, id, layer.formOf(tags), members, source.reading().keep(attributes));
    }

    /** Finds a layer's ways that may come near, and where the ways of its multipolygons lie. */
    private final class Ways implements OsmSource.Visitor {
        final Map<Long, Element> own = new LinkedHashMap<>();
        final Map<Long, long[]> nodes = new HashMap<>();
        final Map<Long, Integer> sidesOfMembers = new HashMap<>();
        final List<Element> relations;
        private final OsmLayer layer;
        private final NodeSides sides;
        private long held;
        private boolean coast;

        Ways(OsmLayer layer, NodeSides sides) {
            this.layer = layer;
            this.sides = sides;
            relations = multipolygons.stream()
                    .filter(relation -> relation.layer == layer)
                    .toList();
            relations.forEach(
                    relation -> relation.members.forEach(member -> sidesOfMembers.put(member.way(), NodeSides.ALL)));
        }

        @Override
        public void way(long id, long[] refs, Supplier<Map<String, String>> lazyTags) {
            int shared = sides.shared(refs);
            sidesOfMembers.replace(id, shared);
            Map<String, String> tags = shared == 0 ? lazyTags.get() : Map.of();
            if (layer.formOf(tags) == Form.NONE) {
                return;
            }
            own.put(id, element(layer, "way", id, List.of(new Member(id, false)), tags));
            hold(id, refs);
            if (layer == OsmLayer.WATER && OsmLayer.isCoast(tags) && !coast) {
                coast = true;
                notes.add("the sea is only a coastline in " + source.name()
                        + ", so any sea in the area is searched; draw the area on land.");
            }
        }

        void hold(long id, long[] refs) {
            if (nodes.putIfAbsent(id, refs) == null) {
                // Until it is put together, a way takes about as much room as ten vertices.
                held += refs.length + 10;
                source.reading().expectVertices(held);
            }
        }
    }
}
