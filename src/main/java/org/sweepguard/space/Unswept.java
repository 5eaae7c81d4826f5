package org.sweepguard.space;

import org.locationtech.jts.geom.Polygon;

/**
 * Ground that the plan leaves out on request.
 *
 * @param reason the parameter that left it out: {@code clearance} or {@code minGap}
 */
public record Unswept(String reason, Polygon ground) {}
