package org.sweepguard.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sweepguard.gis.Layers.box;
import static org.sweepguard.gis.Layers.layer;
import static org.sweepguard.gis.Layers.wkt;

import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sweepguard.job.Job;
import org.sweepguard.space.Shape;

class SiteTest {
    private static final String LON_LAT = "EPSG:4326";
    private static final String UTM = "EPSG:32632";
    private static final String FIELD = box(500000, 5200000, 500600, 5200400);

    private final Job job = Job.silent();
    private String workingCrs;
    private String center;

    private Site site(SimpleFeatureCollection area, SimpleFeatureCollection... obstacles) {
        var working = workingCrs == null ? null : Crs.parse("workingCrs", workingCrs);
        return new Site(new SiteInputs(area, null, List.of(obstacles), null, center, 0, null, working, null), job);
    }

    private static Geometry union(List<Shape> shapes) {
        return OverlayNGRobust.union(
                shapes.stream().map(shape -> shape.geometry().union()).toList());
    }

    /** A square kilometre, laid out with geodesics and given in a CRS. */
    private static Geometry square(double lon, double lat, String crs) throws Exception {
        Coordinate[] ring = new Coordinate[5];
        for (int i = 0; i < 5; i++) {
            GeodesicData corner = Geodesic.WGS84.Direct(lat, lon, 45 + 90 * (i % 4), 500 * Math.sqrt(2));
            ring[i] = new Coordinate(corner.lon2, corner.lat2);
        }
        return JTS.transform(
                Geometries.FACTORY.createPolygon(ring),
                CRS.findMathTransform(Crs.wgs84(), Crs.parse("test", crs), true));
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:4326, 8.5, 47.3, false",
        "EPSG:4326, 0, 0, false",
        "urn:ogc:def:crs:EPSG::4326, -70, -33, false",
        "EPSG:4326, 180, -17, false",
        "EPSG:4326, -179.998, 66, false",
        "EPSG:4326, 20, 83.9, false",
        "EPSG:4326, 180, -88, false",
        "EPSG:4807, 2.5, 47, false",
        "EPSG:3857, 25, 60, false",
        "EPSG:3857, 10, 0, false",
        "EPSG:3857, 180, -17, false",
        "EPSG:2263, -73.95, 40.7, false",
        "EPSG:32632, 8.5, 47.3, true",
        "EPSG:32632, 15, 20, false",
        "urn:ogc:def:crs:EPSG::31468, 11.5, 50, true",
        "EPSG:2053, 29, -26, false",
        "EPSG:3031, 10, -90, false",
        "EPSG:3031, 10, -71, true"
    })
    void everySystemGivesTrueMetres(String crs, double lon, double lat, boolean ownCrs) throws Exception {
        Site site = site(layer(crs, square(lon, lat, crs)));
        Geometry area = site.area().get(0).geometry();
        assertThat(area.isValid()).isTrue();
        assertThat(area.getArea()).isCloseTo(1e6, withinPercentage(ownCrs ? 0.1 : 0.01));
        assertThat(area.getLength()).isCloseTo(4000, withinPercentage(ownCrs ? 0.05 : 0.005));
        assertThat(CRS.equalsIgnoreMetadata(site.workingCrs(), site.outputCrs()))
                .isEqualTo(ownCrs);
        workingCrs = Crs.name(site.workingCrs());
        assertThat(site(layer(crs, square(lon, lat, crs)))
                        .area()
                        .get(0)
                        .geometry()
                        .equalsExact(area, 1e-6))
                .isTrue();
        assertThat(job.warnings()).isEmpty();
    }

    @Test
    void shapesInTheWorkingCrsAreNotCopied() {
        Geometry area = wkt(FIELD);
        Geometry house = wkt(box(500100, 5200100, 500110, 5200110));
        Site site = site(layer(UTM, area), layer("urn:ogc:def:crs:EPSG::32632", house));
        assertThat(site.area().get(0).geometry()).isSameAs(area);
        assertThat(site.obstacles().get(0).geometry()).isSameAs(house);
    }

    @ParameterizedTest
    @ValueSource(strings = {"EPSG:4326", "EPSG:3857", "EPSG:25832", "urn:ogc:def:crs:EPSG::31468", "EPSG:32633"})
    void obstaclesInAnotherCrsLandOnTheSameGround(String crs) throws Exception {
        Site site = site(layer(UTM, square(11.5, 50, UTM)), layer(crs, square(11.5, 50, crs)));
        assertThat(union(site.area()).symDifference(union(site.obstacles())).getArea())
                .isLessThan(4000 * 0.02);
        assertThat(job.warnings()).hasSize(crs.endsWith("31468") ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POLYGON((179.99 -17,-179.99 -17,-179.99 -16.99,179.99 -16.99,179.99 -17))",
                "POLYGON((179.99 -17,180.01 -17,180.01 -16.99,179.99 -16.99,179.99 -17))",
                "POLYGON((179.99 -17,180 -17,-180 -17,-179.99 -17,-179.99 -16.99,179.99 -16.99,179.99 -17))",
                "MULTIPOLYGON(((179.99 -17,180 -17,180 -16.99,179.99 -16.99,179.99 -17)),"
                        + "((-180 -17,-179.99 -17,-179.99 -16.99,-180 -16.99,-180 -16.995,-180 -17)))"
            })
    void anAreaAcrossTheAntimeridianIsOnePiece(String area) {
        Site site = site(
                layer(LON_LAT, area),
                layer(LON_LAT, box(-179.998, -16.998, -179.996, -16.996), box(179.996, -16.998, 179.998, -16.996)));
        Geometry ground = union(site.area());
        double expected =
                Geodesic.WGS84.Inverse(-16.995, 0, -16.995, 0.02).s12 * Geodesic.WGS84.Inverse(-17, 0, -16.99, 0).s12;
        assertThat(ground.getNumGeometries()).isEqualTo(1);
        assertThat(ground.getArea()).isCloseTo(expected, withinPercentage(0.001));
        assertThat(site.obstacles()).hasSize(2).allMatch(shape -> ground.contains(shape.geometry()));
        assertThat(job.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POLYGON((0 89.99,90 89.99,180 89.99,-90 89.99,0 89.99))",
                "POLYGON((10.1 -89.99,-110 -89.99,130 -89.99,10.1 -89.99))",
                "POLYGON((-180 89.99,180 89.99,180 90,-180 90,-180 89.99))",
                "POLYGON((-180 -90,-180 -89.99,0 -89.99,180 -89.99,180 -90,-180 -90))"
            })
    void aPolarCapIsADisc(String cap) {
        double latitude = Math.copySign(89.995, wkt(cap).getCoordinate().y);
        Site site =
                site(layer(LON_LAT, cap), layer(LON_LAT, "POINT(-170 " + latitude + ")", "POINT(5 " + latitude + ")"));
        Geometry disc = site.area().get(0).geometry();
        double radius = Geodesic.WGS84.Inverse(90, 0, 89.99, 0).s12;
        assertThat(disc.isValid()).isTrue();
        assertThat(disc.getArea()).isCloseTo(Math.PI * radius * radius, withinPercentage(0.001));
        assertThat(site.obstacles()).hasSize(2).allMatch(shape -> disc.contains(shape.geometry()));
    }

    @ParameterizedTest
    @CsvSource({"8, 8.1, 8.0313", "179.99, -179.91, -179.9687"})
    void aWallThatTouchesTheEdgeStillDoesAfterProjection(double west, double east, double wall) {
        Site site =
                site(layer(LON_LAT, box(west, 60, east, 60.01)), layer(LON_LAT, box(wall, 60, wall + 0.0004, 60.01)));
        assertThat(union(site.area()).difference(union(site.obstacles())).getNumGeometries())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {8, 179.995})
    void aWorldwideObstacleIsCutBeforeItIsProjected(double west) {
        Site site =
                site(layer(LON_LAT, box(west, 47, west + 0.01, 47.01)), layer(LON_LAT, box(-180, -85, 180, 47.005)));
        Geometry area = union(site.area());
        assertThat(area.intersection(union(site.obstacles())).getArea() / area.getArea())
                .isCloseTo(0.5, within(0.001));
    }

    @Test
    void misplacedObstaclesAndCentresGetAWarning() {
        center = "47.005, 18.005";
        Site site = site(
                layer(LON_LAT, box(8, 47, 8.01, 47.01)),
                layer(LON_LAT, box(47.001, 8.001, 47.002, 8.002), box(8.001, 47.001, 8.002, 47.002)),
                layer("EPSG:32633", FIELD));
        assertThat(site.obstacles()).hasSize(1);
        assertThat(site.obstaclesRead()).isEqualTo(3);
        assertThat(job.warnings()).hasSize(3).allMatch(warning -> warning.contains("swapped axes or a wrong CRS"));
        assertThat(job.warnings().get(0)).contains("1 of 2", "feature 1 at 47.001 8.001");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "500000,5200100",
                " 500000 5200100 ",
                "(5e5, 5200100.0)",
                "point(500000 5200100)",
                "POINT Z (500000 5200100 7)",
                "SRID=32632;500000,5200100",
                "SRID=4326;POINT(9 46.95442905)"
            })
    void centresAreReadInEverySpelling(String text) {
        center = text;
        assertThat(site(layer(UTM, FIELD)).center().orElseThrow().distance(new Coordinate(500000, 5200100)))
                .isLessThan(0.05);
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:4326, POINT(9.004 46.956)",
        "EPSG:3857, POINT(1002321 5934895)",
        "EPSG:32632, POINT(500300 5200200)"
    })
    void aPointWithARadiusIsACircleOfTrueMetres(String crs, String point) {
        Object[] radii = {150, "20,5 m", null, "wide"};
        Site site = site(
                layer(UTM, FIELD), Layers.layerWith(Crs.parse("x", crs), "Radius", radii, point, point, point, point));
        List<Geometry> shapes = site.obstacles().stream().map(Shape::geometry).toList();
        assertThat(shapes.get(0).getArea()).isCloseTo(Math.PI * 150 * 150, withinPercentage(0.1));
        assertThat(shapes.get(1).getBoundary().distance(shapes.get(2)) / 0.9996).isCloseTo(20.5, within(0.002));
        assertThat(shapes.get(3).getDimension()).isZero();
        assertThat(String.join(" ", job.warnings()))
                .contains("circles (2, the first being feature 1 with 150 m)", "radius wide");
    }

    @Test
    void holesAreNamedForACallWithAClearance() {
        site(layer(UTM, FIELD)).warnOfHoles("clearance: it is not kept from");
        assertThat(job.warnings()).isEmpty();
        site(layer(UTM, wkt(FIELD).difference(wkt(box(500100, 5200100, 500110, 5200110)))))
                .warnOfHoles("clearance: it is not kept from");
        assertThat(job.warnings()).singleElement().asString().contains("holes in the area (1, the first at 5001");
    }

    @Test
    void aLayerThatWasCutNearerThanTheClearanceIsRefused() {
        SimpleFeatureCollection cut = layer(UTM, "POINT(500100 5200100)");
        cut.getSchema().getUserData().put(Site.READ_WITHIN, 1000.0);
        assertThat(site(layer(UTM, FIELD), cut).obstacles()).hasSize(1);
        SiteInputs wide = new SiteInputs(layer(UTM, FIELD), null, List.of(cut), null, null, 1001, null, null, null);
        assertThatThrownBy(() -> new Site(wide, job)).hasMessageContaining("only within 1000 m");
    }

    /** Stands in for the class of that name in GeoTools' GeoJSON module, which opens a link when it is read. */
    private static final class PagingFeatureCollection extends ListFeatureCollection {
        PagingFeatureCollection(SimpleFeatureCollection firstPage) {
            super(firstPage.getSchema());
        }

        @Override
        public SimpleFeatureIterator features() {
            throw new AssertionError("the link was opened");
        }
    }

    @Test
    void aPagingCollectionIsRefusedUnread() {
        SimpleFeatureCollection paging = new PagingFeatureCollection(layer(UTM, FIELD));
        assertThatThrownBy(() -> site(paging)).hasMessageStartingWith("area: it is one page");
        assertThatThrownBy(() -> site(layer(UTM, FIELD), paging)).hasMessageStartingWith("obstacles: it is one page");
    }

    @Test
    void messagesGivePlacesAsTheUserWritesThem() {
        center = "47.004,8.002";
        Site site = site(layer("urn:ogc:def:crs:EPSG::4326", box(47, 8, 47.01, 8.01)));
        assertThat(job.place(site.center().orElseThrow())).isEqualTo("47.004 8.002");
        assertThat(job.warnings()).isEmpty();
    }

    @Test
    void anAreaIsRefusedOnlyPastHalfAPerCent() {
        assertThat(site(layer(LON_LAT, box(0, -5, 10, 5))).area()).hasSize(1);
        for (String area : List.of(box(0, -5, 13, 5), box(-180, -90, 180, 90), box(-100, 0, 70, 60))) {
            assertThatThrownBy(() -> site(layer(LON_LAT, area))).hasMessageContaining("too large to project");
        }
        workingCrs = UTM;
        assertThatThrownBy(() -> site(layer(LON_LAT, box(-10, 0, 30, 50)))).hasMessageStartingWith("area: it is about");
    }

    @Test
    void aWorkingCrsMayOverstateDistancesButNotUnderstateThem() {
        workingCrs = "EPSG:3857";
        site(layer(UTM, FIELD));
        assertThat(job.warnings()).singleElement().asString().startsWith("workingCrs: distances");
        workingCrs = "EPSG:3031";
        assertThatThrownBy(() -> site(layer(LON_LAT, box(0, -88, 1, -87.99)))).hasMessageContaining("0.5 %");
    }

    @Test
    void aCustomProjectionIsPlannedOnItsOwnDatum() {
        String bessel = CrsTest.custom("D_unknown", "6377397.155,299.1528128", "");
        SimpleFeatureCollection area = layer(bessel, box(0, 0, 600, 400));
        assertThat(union(site(area).area()).getArea()).isEqualTo(240000);
        assertThat(job.warnings()).singleElement().asString().contains("cannot be put on a world map");
        assertThatThrownBy(() -> site(area, layer(LON_LAT, box(10, 50, 10.001, 50.001))))
                .hasMessageStartingWith("obstacles: no shift is known");

        site(layer(CrsTest.custom("D_unknown", "6378137,298.257222101", ""), box(0, 0, 600, 400)));
        assertThat(job.warnings()).last().asString().contains("taken to be WGS 84");
    }
}
