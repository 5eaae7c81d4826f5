package org.sweepguard.space;

import org.locationtech.jts.geom.Polygon;

/**
 * Ground that the plan leaves out on request.
 *
 * @param reason {@code clearance}, {@code minGap}, {@code slope} or {@code unreachable}
 */
public record Unswept(String reason, Polygon ground) {}
