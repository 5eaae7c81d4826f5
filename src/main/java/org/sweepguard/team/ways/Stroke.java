package org.sweepguard.team.ways;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.sweepguard.team.lanes.Bands;

/** Part of a polished route: a line to search in the order of its vertices, and its piece of the free space. */
record Stroke(List<Coordinate> line, Bands bands, int piece) {}
