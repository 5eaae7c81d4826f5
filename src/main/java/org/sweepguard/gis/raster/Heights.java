package org.sweepguard.gis.raster;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.sweepguard.gis.crs.Frame;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.space.FreeSpace;
import org.sweepguard.terrain.Field;

/**
 * Metres of height, bilinear between the centres of a raster's own cells, and NaN farther than half a cell from any that
 * has one. Immutable.
 */
@Internal
public final class Heights implements Field {
    private static final String INPUT = "elevation";

    /** No dry land is lower or higher. Such values stand for none, though a file may not say so. */
    private static final int LOWEST = -500;

    private static final int HIGHEST = 9000;

    /** A void is filled if it has at most so many square metres, or so many cells. */
    private static final double SMALL_AREA = 20_000;

    private static final int SMALL_CELLS = 4;

    private static final int PROBES = 100;

    private final Grid grid;
    private final Warp warp;
    private final double cell;
    private final BitSet unknown;

    public Heights(RasterReader reader, List<Tile.Source> sources, Job job) {
        Set<String> doubts = new HashSet<>();
        RasterReader.Part read = reader.read(sources, (tile, values) -> {
            toMetres(tile, values);
            if (tile.unit().isEmpty()
                    && tile.crs() instanceof ProjectedCRS map
                    && Frame.of(INPUT, map).metresPerUnit != 1
                    && doubts.add(tile.name())) {
                job.warn(INPUT + ": " + tile.name() + " is not mapped in metres and names no unit of height, so its"
                        + " heights were taken as metres; if they are feet, say so with gdal_edit.py -units ft.");
            }
        });
        grid = read.grid();
        warp = read.warp();
        cell = read.cell();
        var voids = new Voids(grid, (int) Math.max(SMALL_CELLS, SMALL_AREA / read.cellArea()), job);
        unknown = voids.unknown;
        if (Float.isNaN(grid.values[0])) {
            throw new InputException(
                    INPUT,
                    "it has no height round the area, only missing values or ones outside " + LOWEST + " to " + HIGHEST
                            + " m.");
        }
        if (voids.small > 0) {
            job.warn(String.format(
                    Locale.ROOT,
                    "%s: small voids round the area (%d, of %.0f m2 in all) were filled from the heights beside them.",
                    INPUT,
                    voids.small,
                    voids.smallCells * read.cellArea()));
        }
    }

    private static void toMetres(Tile tile, float[] values) {
        if (tile.bytes()) {
            throw new InputException(
                    INPUT,
                    tile.name() + " holds only 0 to 255, so it is a picture, such as a hillshade; give the heights"
                            + " themselves, in 16 bits or more.");
        }
        double unit = switch (tile.unit().toLowerCase(Locale.ROOT)) {
            case "", "m", "metre", "metres", "meter", "meters", "epsg:9001" -> 1;
            case "ft", "foot", "feet", "international foot", "epsg:9002" -> 0.3048;
            case "us survey foot", "us survey feet", "foot_us", "ftus", "us-ft", "ft_survey_us", "epsg:9003" ->
                1200 / 3937.0;
            case "dm", "decimetre", "decimeter" -> 0.1;
            case "cm", "centimetre", "centimeter", "epsg:1033" -> 0.01;
            default ->
                throw new InputException(
                        INPUT, tile.name() + " is in " + tile.unit() + "; give heights in metres or feet.");
        };
        for (int i = 0; i < values.length; i++) {
            double metres = unit * values[i];
            values[i] = metres >= LOWEST && metres <= HIGHEST ? (float) metres : Float.NaN;
        }
    }

    @Override
    public double at(double x, double y) {
        double column = warp.x(x, y);
        double row = warp.y(x, y);
        for (double across = -0.5; across < 1; across++) {
            for (double down = -0.5; down < 1; down++) {
                int index = grid.index(column + across, row + down);
                if (index >= 0 && !unknown.get(index)) {
                    return grid.between(column, row);
                }
            }
        }
        return Double.NaN;
    }

    @Override
    public double cell() {
        return cell;
    }

    /** Never NaN: for a track that was checked, but that rounding may have moved over the raster's edge. */
    public double orNearest(double x, double y) {
        return grid.between(warp.x(x, y), warp.y(x, y));
    }

    /** Refuses ground that plainly lacks heights, before any work is spent on it. */
    public void requireAll(FreeSpace space, Job job) {
        Envelope box = space.bounds();
        for (double across = 0.5; across < PROBES; across++) {
            job.poll();
            for (double up = 0.5; up < PROBES; up++) {
                var place = new Coordinate(
                        box.getMinX() + box.getWidth() * across / PROBES,
                        box.getMinY() + box.getHeight() * up / PROBES);
                if (Double.isNaN(at(place.x, place.y)) && space.contains(place)) {
                    throw uncovered(place, job);
                }
            }
        }
    }

    private InputException uncovered(Coordinate place, Job job) {
        boolean beyond = grid.index(warp.x(place.x, place.y), warp.y(place.x, place.y)) < 0;
        return new InputException(
                INPUT,
                "it does not cover the area at " + job.place(place)
                        + (beyond
                                ? "; add the tile beside it, or give a larger raster."
                                : ", where its heights are missing; add a tile, or fill them with gdal_fillnodata.py."));
    }
}
