package org.sweepguard.gis.raster;

import java.util.List;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;
import org.sweepguard.terrain.Field;

/** How likely the subject is at a place: the value of the raster's cell there, or NaN if it has none. Immutable. */
@Internal
public final class Densities implements Field {
    private final RasterReader.Part read;

    public Densities(RasterReader reader, List<Tile.Source> sources) {
        read = reader.read(sources, (tile, values) -> {
            for (float value : values) {
                if (value < 0) {
                    throw new InputException(
                            "likelihoodGrid",
                            tile.name() + " has the value " + value
                                    + ", but no density is negative; if that stands for none, make it the no-data value.");
                }
            }
        });
    }

    @Override
    public double at(double x, double y) {
        return read.grid().nearest(read.warp().x(x, y), read.warp().y(x, y));
    }

    @Override
    public double cell() {
        return read.cell();
    }
}
