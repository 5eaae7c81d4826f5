package org.sweepguard.space;

import org.locationtech.jts.geom.Geometry;

/**
 * One input feature's geometry in working metres, as it came: it may be invalid, empty or a collection.
 *
 * @param name how a warning refers to it, such as "feature 12"
 */
public record Shape(String name, Geometry geometry) {}
