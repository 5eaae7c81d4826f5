package org.sweepguard.track;

import org.locationtech.jts.geom.Coordinate;

/**
 * Where a lane starts or stops.
 *
 * @param inner the time of the lane's next level in from this end
 */
record LaneEnd(int cell, double time, double place, double inner, Coordinate point) {}
