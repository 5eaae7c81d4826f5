package org.sweepguard.plan;

import java.util.List;
import org.locationtech.jts.geom.Polygon;

/**
 * The ground that one stretch covers between splits and merges.
 *
 * @param id from 1
 * @param robots the flow through it, which counts robots that have yet to start or have already stopped
 * @param longest its longest stretch, metres
 * @param start the progress at which it begins
 * @param next the cells that its robots can go on to
 */
public record Cell(
        int id,
        Polygon ground,
        int demand,
        int robots,
        double longest,
        double start,
        double end,
        List<Integer> next,
        boolean bottleneck) {}
