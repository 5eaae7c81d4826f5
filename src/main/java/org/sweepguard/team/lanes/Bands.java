package org.sweepguard.team.lanes;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.job.Internal;
import org.sweepguard.sensor.Spacing;

/**
 * A patch's axes, each cut into bands, along whose edges its lanes are cut and the borders between robots run.
 *
 * @param sway that of its lines, which the bands across the lanes follow
 * @param first the progress at which the patch begins
 * @param length the metres of a band along the lanes, which is about that of their longest parts
 * @param lines a band across the lanes has one of these in its middle, as it has a lane on even ground
 * @param straight whether the lanes run along axis 0; curved ones follow no axis
 */
@Internal
public record Bands(
        Axes axes, Sway sway, double first, double length, Grid lines, Rows rows, Spacing spacing, boolean straight) {
    /** Numbers the lines. */
    public interface Rows {
        int at(double progress, double place);
    }

    /** The number of the line that a point lies by. A crew of n walks abreast on those that agree when divided by n. */
    public int row(Coordinate point) {
        return rows.at(axes.progress(point), axes.place(point));
    }

    Bands withLength(double metres) {
        return new Bands(axes, sway, first, metres, lines, rows, spacing, straight);
    }

    public double gap() {
        return spacing.gap();
    }

    public double coordinate(int axis, Coordinate point) {
        double t = axes.progress(point);
        return axis == 0 ? t : axes.place(point) - sway.at(t).at(t);
    }

    /** The line through some corners, along one axis and the other in turn. Each is a coordinate on an axis and then one on the other. */
    public Coordinate[] line(int axis, double... corners) {
        var points = new ArrayList<>(List.of(point(corners[axis], corners[1 - axis])));
        for (int i = 2; i < corners.length; i += 2) {
            double from = corners[i - 2 + axis];
            double to = corners[i + axis];
            double place = corners[i + 1 - axis];
            double[] bends = sway.bends(Math.min(from, to), Math.max(from, to));
            for (int bend = 0; bend < bends.length; bend++) {
                points.add(point(bends[from < to ? bend : bends.length - 1 - bend], place));
            }
            points.add(point(to, place));
        }
        return points.toArray(Coordinate[]::new);
    }

    private Coordinate point(double t, double unswayed) {
        return axes.point(t, unswayed + sway.at(t).at(t));
    }

    /** Whether a route to and fro along the lanes runs back through the band that begins at a coordinate. */
    public boolean runsBack(int axis, double start) {
        return axis == 1 && Math.round((start - lines.first()) / lines.step() + 0.5) % 2 != 0;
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
        return new Bands(axes, sway, first, length, groups, rows, spacing, straight);
    }
}
