package org.sweepguard.gis.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.sweepguard.gis.crs.Conversion;
import org.sweepguard.gis.crs.Frame;
import org.sweepguard.gis.crs.Frames;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;
import org.sweepguard.job.Job;
import org.sweepguard.job.Limit;

/** Reads the part of some tiles that covers a box of working metres, on the grid of the finest. */
@Internal
public final class RasterReader {
    /** Cells to read beyond the box, for interpolation. */
    private static final int BORDER = 2;

    private final String input;
    private final Frames frames;
    private final Envelope box;
    private final @Nullable CoordinateReferenceSystem usualCrs;
    private final Job job;
    private final List<Part> parts = new ArrayList<>();
    private double cellsRead;
    private String astray = "";

    /**
     * A grid and where it lies.
     *
     * @param warp from working metres to its columns and rows
     * @param cell metres along the shorter side of a cell
     * @param cellArea square metres
     */
    record Part(Grid grid, Frame frame, AffineTransform corners, Warp warp, double cell, double cellArea) {}

    /** Takes the CRS of tiles that name none. */
    public RasterReader(
            String input, Frames frames, Envelope box, @Nullable CoordinateReferenceSystem usualCrs, Job job) {
        this.input = input;
        this.frames = frames;
        this.box = box;
        this.usualCrs = usualCrs;
        this.job = job;
    }

    /** Reads once. The values of each tile pass through {@code mend}, which may change them. */
    Part read(List<Tile.Source> sources, BiConsumer<Tile, float[]> mend) {
        sources.forEach(source -> source.forEach(tile -> add(tile, mend)));
        if (parts.isEmpty()) {
            throw new InputException(
                    input,
                    "it does not cover the area, which is at " + job.place(box.centre()) + astray
                            + "; give the right tile, or check its CRS.");
        }
        parts.sort(Comparator.comparingDouble(Part::cellArea));
        return parts.size() == 1 ? parts.get(0) : joined(parts.get(0));
    }

    private void add(Tile tile, BiConsumer<Tile, float[]> mend) {
        job.poll();
        CoordinateReferenceSystem crs = tile.crs() != null ? tile.crs() : usualCrs;
        if (crs == null) {
            throw new InputException(
                    input, tile.name() + " has no CRS; put a .prj beside it, or say which it is in with inputCrs.");
        }
        Frame frame = Frame.of(input, crs);
        Coordinate middle = apply(
                tile.corners(),
                new Coordinate(tile.extent().getCenterX(), tile.extent().getCenterY()));
        astray = ", while " + tile.name() + " lies round " + frame.text(middle) + " of " + frame.title();
        Conversion outward = frames.between(input, frames.working, frame);
        AffineTransform toCells = inverse(tile.corners());
        Warp warp;
        try {
            warp = new Warp(box, toCells(outward, frame.near(outward.apply(box.centre()).x, middle.x), toCells));
        } catch (InputException outOfItsProjection) {
            return;
        }
        Rectangle extent = tile.extent();
        Envelope wanted = bordered(warp.range)
                .intersection(new Envelope(extent.getMinX(), extent.getMaxX(), extent.getMinY(), extent.getMaxY()));
        if (wanted.getArea() == 0) {
            return;
        }
        cellsRead += wanted.getArea();
        Rectangle window = window(wanted, cellsRead);
        try {
            float[] values = tile.cells().read(window, job);
            mend.accept(tile, values);
            parts.add(part(new Grid(window, values), frame, tile.corners(), warp));
        } catch (IOException broken) {
            throw new InputException(input, tile.name() + " cannot be read: " + broken.getMessage() + ".");
        }
    }

    private Part part(Grid grid, Frame frame, AffineTransform corners, Warp warp) {
        double x = box.centre().x;
        double y = box.centre().y;
        double[] columns = {warp.x(x + 1, y) - warp.x(x, y), warp.x(x, y + 1) - warp.x(x, y)};
        double[] rows = {warp.y(x + 1, y) - warp.y(x, y), warp.y(x, y + 1) - warp.y(x, y)};
        return new Part(
                grid,
                frame,
                corners,
                warp,
                1 / Math.max(Math.hypot(columns[0], columns[1]), Math.hypot(rows[0], rows[1])),
                1 / Math.abs(columns[0] * rows[1] - columns[1] * rows[0]));
    }

    /** Tiles of one grid keep their values. Any other is sampled at the centres of the finest one's cells. */
    private Part joined(Part finest) {
        Envelope all = bordered(finest.warp.range);
        Rectangle window = window(all, all.getArea());
        float[] values = new float[window.width * window.height];
        Arrays.fill(values, Float.NaN);
        for (Part part : parts) {
            Rectangle own = part.grid.window;
            UnaryOperator<Coordinate> across = toCells(
                    frames.between(input, finest.frame, part.frame),
                    apply(part.corners, new Coordinate(own.getCenterX(), own.getCenterY())).x,
                    inverse(part.corners));
            var warp = new Warp(all, cell -> across.apply(apply(finest.corners, cell)));
            for (int i = 0; i < values.length; i++) {
                job.tick();
                if (Float.isNaN(values[i])) {
                    int row = i / window.width;
                    double x = window.x + i % window.width + 0.5;
                    double y = window.y + row + 0.5;
                    values[i] = (float) sample(part.grid, warp.x(x, y), warp.y(x, y));
                }
            }
        }
        return part(new Grid(window, values), finest.frame, finest.corners, finest.warp);
    }

    private static double sample(Grid grid, double column, double row) {
        double own = grid.nearest(column, row);
        double between = Double.isNaN(own) ? own : grid.between(column, row);
        return Double.isNaN(between) ? own : between;
    }

    /** Where x repeats, {@code nearX} picks the turn of the world. */
    private static UnaryOperator<Coordinate> toCells(Conversion conversion, double nearX, AffineTransform toCells) {
        return point -> {
            Coordinate place = conversion.apply(point);
            return apply(toCells, new Coordinate(conversion.to.near(place.x, nearX), place.y));
        };
    }

    private static Envelope bordered(Envelope cells) {
        return new Envelope(
                Math.floor(cells.getMinX()) - BORDER,
                Math.ceil(cells.getMaxX()) + BORDER,
                Math.floor(cells.getMinY()) - BORDER,
                Math.ceil(cells.getMaxY()) + BORDER);
    }

    private Rectangle window(Envelope cells, double count) {
        Limit.RASTER_CELLS.check(
                count, input, "cells round the area", "make the raster coarser, as with gdalwarp -r average -tr");
        if (count > Integer.MAX_VALUE / 2.0) {
            throw new InputException(input, "it has more cells round the area than Java can hold; make it coarser.");
        }
        return new Rectangle(
                (int) cells.getMinX(), (int) cells.getMinY(), (int) cells.getWidth(), (int) cells.getHeight());
    }

    private AffineTransform inverse(AffineTransform corners) {
        try {
            return corners.createInverse();
        } catch (NoninvertibleTransformException flat) {
            throw new InputException(input, "its cells have no size.");
        }
    }

    private static Coordinate apply(AffineTransform transform, Coordinate point) {
        double[] xy = {point.x, point.y};
        transform.transform(xy, 0, xy, 0, 1);
        return new Coordinate(xy[0], xy[1]);
    }
}
