package org.sweepguard.io.format;

import org.locationtech.jts.geom.Envelope;
import org.sweepguard.gis.Site;
import org.sweepguard.job.Internal;

/**
 * Where obstacles can matter, in WGS 84 longitude and latitude. Longitudes may run past 180.
 *
 * @param area a box round the search area
 * @param near a box round all within {@link #METRES} of that
 */
@Internal
public record Vicinity(Envelope area, Envelope near) {
    /** Far more than a clearance, and enough for the map to show the surroundings. */
    public static final double METRES = 1000;

    /** That of a site whose output is in lon/lat. */
    public static Vicinity of(Site site) {
        Envelope area = new Envelope();
        site.outputArea().forEach(shape -> area.expandToInclude(shape.getEnvelopeInternal()));
        return new Vicinity(area, site.outputBox(METRES));
    }
}
