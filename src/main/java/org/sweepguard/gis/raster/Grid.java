package org.sweepguard.gis.raster;

import java.awt.Rectangle;

/** Some cells of a raster, in memory. A place on it is a column and a row, which are whole at the corners of cells. */
final class Grid {
    final Rectangle window;

    /** Row by row. */
    final float[] values;

    Grid(Rectangle window, float[] values) {
        this.window = window;
        this.values = values;
    }

    /** Where in the values the cell at a place is; -1 outside the window. */
    int index(double column, double row) {
        int i = (int) (column - window.x);
        int j = (int) (row - window.y);
        return column >= window.x && row >= window.y && i < window.width && j < window.height
                ? j * window.width + i
                : -1;
    }

    /** The value of the cell at a place; NaN outside the window. */
    double nearest(double column, double row) {
        int index = index(column, row);
        return index < 0 ? Double.NaN : values[index];
    }

    /** Bilinear between the centres of cells. Beyond the outer ones it is as at the nearest place between them. */
    double between(double column, double row) {
        int width = window.width;
        double x = column - window.x - 0.5;
        double y = row - window.y - 0.5;
        x = x < 0 ? 0 : x > width - 1 ? width - 1 : x;
        y = y < 0 ? 0 : y > window.height - 1 ? window.height - 1 : y;
        int i = (int) x;
        int j = (int) y;
        int at = j * width + i;
        int right = x > i ? 1 : 0;
        int below = y > j ? at + width : at;
        double upper = values[at] + (x - i) * (values[at + right] - values[at]);
        double lower = values[below] + (x - i) * (values[below + right] - values[below]);
        return upper + (y - j) * (lower - upper);
    }
}
