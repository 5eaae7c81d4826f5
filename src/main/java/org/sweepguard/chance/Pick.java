package org.sweepguard.chance;

import org.locationtech.jts.geom.Geometry;
import org.sweepguard.job.Internal;

/**
 * The first so many tiles of a ranking, fitted to the routes that will search them.
 *
 * @param outline polygons, whether their ground is free or not
 * @param marginal about the chance that one second more of one robot would add
 */
@Internal
public record Pick(Ranking ranking, int tiles, Geometry outline, double marginal) {
    public boolean isEverything() {
        return tiles == ranking.size();
    }
}
