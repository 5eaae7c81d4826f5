package org.sweepguard.io.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.sweepguard.io.format.GmlGeometries.Scope;
import org.sweepguard.job.Internal;

/** Streams a GML feature collection without its schema. Each feature type is a layer, and attributes are text. */
@Internal
public final class GmlFeatures {
    private static final Set<String> ABOUT_THE_COLLECTION =
            Set.of("name", "description", "identifier", "metaDataProperty", "metadata", "queryTime", "queryExtent");

    private static final Pattern NAMESPACE =
            Pattern.compile("xmlns(:[\\w.-]++)?\\s*+=\\s*+[\"']http://www.opengis.net/gml");

    private final InputBytes source;
    private final XmlCursor xml;
    private final Shapes shapes;
    private final GmlGeometries geometries;
    private final Completeness completeness = new Completeness();
    private final List<Item> items = new ArrayList<>();
    private final Map<String, List<Item>> types = new LinkedHashMap<>();

    /** What has been read of one feature. */
    private static final class Feature {
        final Map<String, Object> attributes = new LinkedHashMap<>();
        final List<Geometry> geometries = new ArrayList<>();
        boolean linked;
    }

    private GmlFeatures(InputBytes source, XmlCursor xml) {
        this.source = source;
        this.xml = xml;
        this.shapes = new Shapes(source);
        this.geometries = new GmlGeometries(source, xml, shapes);
    }

    /** National schemas name their own root, so then the namespace must tell. */
    static boolean recognises(Start start) {
        return isRoot(start.xmlRoot())
                || (!start.xmlRoot().isEmpty()
                        && NAMESPACE.matcher(start.text()).find());
    }

    private static boolean isRoot(String element) {
        return isCollection(element) || GmlGeometries.isGeometry(element);
    }

    private static boolean isCollection(String element) {
        return element.matches("(?i).*FeatureCollection|SpatialDataSet");
    }

    static List<Entry> entries(DataFile file) throws IOException {
        GmlFeatures read = parse(file.bytes(), true);
        if (read.types.isEmpty()) {
            return file.whole(() -> read.layer(read.items));
        }
        return read.types.entrySet().stream()
                .map(type -> new Entry(type.getKey(), () -> read.layer(type.getValue())))
                .toList();
    }

    /** The features of all types, in the order of the document. */
    public static Layer read(InputBytes source) throws IOException {
        GmlFeatures read = parse(source, false);
        return read.layer(read.items);
    }

    private static GmlFeatures parse(InputBytes source, boolean anyRoot) throws IOException {
        return XmlCursor.read(source, xml -> {
            GmlFeatures read = new GmlFeatures(source, xml);
            if (!anyRoot && !isRoot(xml.root())) {
                throw source.bad("must be a GML FeatureCollection, not " + InputBytes.quote(xml.root()));
            }
            read.completeness.note("numberMatched", xml.attribute("numberMatched"));
            read.completeness.note("next", xml.attribute("next"));
            if (isRoot(xml.root())) {
                read.member(xml.root(), Scope.NONE);
            } else {
                read.collection(Scope.NONE, true);
                if (read.items.isEmpty()) {
                    throw source.bad(
                            "is XML with the root " + InputBytes.quote(xml.root()) + ", and has no GML features");
                }
            }
            return read;
        });
    }

    private Layer layer(List<Item> some) {
        return new Layer(some, geometries.crs(), xml.guessedText()).noting(completeness.notes(source, items.size()));
    }

    /** Anything unknown is refused, since skipping it could leave obstacles out of the plan; but a national schema has its own wrappers and headers, which are searched for members. */
    private void collection(Scope outer, boolean national) throws XMLStreamException {
        Scope scope = outer.enter(xml);
        for (String child; (child = xml.child()) != null; ) {
            if (child.equals("boundedBy")) {
                scope = envelope(scope);
            } else if (child.matches("members?|.*Members?")) {
                boolean linked = !xml.attribute("href").isEmpty();
                for (String member; (member = xml.child()) != null; linked = false) {
                    member(member, scope);
                }
                if (linked) {
                    throw geometries.link();
                }
            } else if (ABOUT_THE_COLLECTION.contains(child) || child.equals("truncatedResponse")) {
                completeness.note(child, xml.text());
            } else if (national && !GmlGeometries.isGeometry(child)) {
                collection(scope, true);
            } else {
                throw source.bad("holds " + InputBytes.quote(child) + " in place of a GML feature");
            }
        }
    }

    /** An envelope lends its CRS to what follows it. */
    private Scope envelope(Scope outer) throws XMLStreamException {
        String srsName = outer.srsName();
        for (; xml.child() != null; xml.skip()) {
            srsName = outer.enter(xml).srsName();
        }
        return new Scope(srsName, outer.srsDimension());
    }

    private void member(String element, Scope scope) throws XMLStreamException {
        if (isCollection(element)) {
            collection(scope, false);
            return;
        }
        Feature feature = new Feature();
        String id = xml.attribute("id");
        if (!id.isEmpty()) {
            feature.attributes.put("gml_id", id);
        }
        if (items.isEmpty() && element.equals(xml.root())) {
            feature.geometries.add(geometries.read(element, scope));
        } else {
            properties(feature, scope.enter(xml), null);
        }
        Item item = shapes.item(feature.attributes, main(feature));
        items.add(item);
        types.computeIfAbsent(element, type -> new ArrayList<>()).add(item);
    }

    /** Reads the current element, which is the feature or, with a name, a property at any depth in it. */
    private void properties(Feature feature, Scope outer, @Nullable String name) throws XMLStreamException {
        Scope scope = outer;
        StringBuilder text = new StringBuilder();
        boolean linked = !xml.attribute("href").isEmpty();
        boolean leaf = true;
        for (String child; (child = xml.child(text)) != null; leaf = false) {
            if (child.equals("boundedBy")) {
                scope = envelope(scope);
            } else if (name != null && GmlGeometries.isGeometry(child)) {
                feature.geometries.add(geometries.read(child, scope));
            } else {
                properties(feature, scope.enter(xml), child);
            }
        }
        feature.linked |= leaf && linked;
        if (leaf && name != null && !text.toString().isBlank()) {
            feature.attributes.putIfAbsent(name, text.toString().strip());
        }
    }

    /** A parcel or a building often has a point for its label beside its outline. */
    private @Nullable Geometry main(Feature feature) {
        int dimension = feature.geometries.stream()
                .mapToInt(Geometry::getDimension)
                .max()
                .orElse(0);
        List<Geometry> main = feature.geometries.stream()
                .filter(shape -> shape.getDimension() == dimension)
                .toList();
        if (main.size() > 1) {
            throw shapes.bad("has several geometries; give it one");
        }
        if (main.isEmpty() && feature.linked) {
            throw geometries.link();
        }
        if (feature.geometries.size() > 1) {
            shapes.note(
                    "has several geometries, of which only the " + main.get(0).getGeometryType() + " counts");
        }
        return main.isEmpty() ? null : main.get(0);
    }
}
