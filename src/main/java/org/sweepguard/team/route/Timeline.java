package org.sweepguard.team.route;

import org.sweepguard.job.Internal;

/**
 * A route as one robot would walk it in one go. Entry 2i is for where its lane i is entered, and 2i + 1 for where it is left.
 *
 * @param seconds from the start
 * @param vertices how many the track has had
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Timeline(int[] route, double[] seconds, int[] vertices) {}
