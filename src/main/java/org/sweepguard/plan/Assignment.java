package org.sweepguard.plan;

import org.locationtech.jts.geom.MultiPolygon;

/**
 * The ground of one crew in a team plan.
 *
 * @param length the metres of all its members' legs
 * @param end the second at which its last leg ends
 * @param poa the chance that the subject is on it; NaN without a likelihood
 * @param priority its rank by that, from 1; 0 without a likelihood
 */
public record Assignment(int crew, MultiPolygon ground, double length, double end, double poa, int priority) {
    /** For a plan with no likelihood. */
    public Assignment(int crew, MultiPolygon ground, double length, double end) {
        this(crew, ground, length, end, Double.NaN, 0);
    }
}
