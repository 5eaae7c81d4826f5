package org.sweepguard.team.lanes;

import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Internal;
import org.sweepguard.sensor.Spacing;

/**
 * A patch's axes, each cut into bands, along whose edges its lanes are cut and the borders between robots run.
 *
 * @param first the progress at which the patch begins
 * @param length the metres of a band along the lanes, which is about that of their longest parts
 * @param lines a band across the lanes has one of these in its middle, as it has a lane on even ground
 * @param straight whether the lanes run along axis 0; curved ones follow no axis
 */
@Internal
public record Bands(Axes axes, double first, double length, Grid lines, Rows rows, Spacing spacing, boolean straight) {
    /** Numbers the lines. */
    public interface Rows {
        int at(double progress, double place);
    }

    /** The number of the line that a point lies by. A crew of n walks abreast on those that agree when divided by n. */
    public int row(Coordinate point) {
        return rows.at(axes.progress(point), axes.place(point));
    }

    Bands withLength(double metres) {
        return new Bands(axes, first, metres, lines, rows, spacing, straight);
    }

    public double gap() {
        return spacing.gap();
    }

    public double coordinate(int axis, Coordinate point) {
        return axis == 0 ? axes.progress(point) : axes.place(point);
    }

    /** The point that has one coordinate on an axis, and another on the other. */
    public Coordinate point(int axis, double on, double off) {
        return axis == 0 ? axes.point(on, off) : axes.point(off, on);
    }

    public double width(int axis) {
        return axis == 0 ? length : lines.step();
    }

    /** Where the band that holds a coordinate begins. */
    public double start(int axis, double coordinate) {
        double edge = axis == 0 ? first : lines.first() - lines.step() / 2;
        return edge + width(axis) * Math.floor((coordinate - edge) / width(axis));
    }

    /** One band across the lanes for so many of these. */
    public Bands inGroupsOf(int count) {
        var groups =
                new Grid(lines.first() + (count - 1) * lines.step() / 2, count * lines.step(), lines.count() / count);
        return new Bands(axes, first, length, groups, rows, spacing, straight);
    }
}
