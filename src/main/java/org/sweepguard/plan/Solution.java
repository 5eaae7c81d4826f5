package org.sweepguard.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;
import org.sweepguard.chance.Likely;
import org.sweepguard.space.Unswept;
import org.sweepguard.track.Leg;

/** What each kind of plan supplies to {@link Plan}, which documents the methods. A layer that a kind lacks is empty. */
interface Solution {
    /** The line plan's fleet for the same promise. */
    Fleet fleet();

    int robots();

    List<Leg> legs();

    double meanProbability();

    default List<Cell> cells() {
        return List.of();
    }

    default List<Stretch> frontiers(int count) {
        return List.of();
    }

    default List<Stretch> frontiersAt(List<Double> progress) {
        return List.of();
    }

    default List<Assignment> assignments() {
        return List.of();
    }

    default List<Unswept> unswept() {
        return fleet().layout.search.space().unswept();
    }

    default List<Polygon> gaps() {
        return List.of();
    }

    default List<Likely> likelihood() {
        return List.of();
    }

    default Summary.@Nullable Success success() {
        return null;
    }

    default Summary.@Nullable TeamFigures teamFigures() {
        return null;
    }
}
