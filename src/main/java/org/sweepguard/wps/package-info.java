/**
 * The four GeoTools processes and the one table of their parameters.
 *
 * <p>A process keeps no state and is deterministic. It takes each literal as text or as the matching Java value, and
 * treats null and blank as absent. It returns finished, in-memory outputs, none null, the main one first. Bad input
 * is a {@link org.sweepguard.wps.BadInput}; cancellation is a {@link java.util.concurrent.CancellationException}, or
 * whatever the listener throws.
 */
@NullMarked
package org.sweepguard.wps;

import org.jspecify.annotations.NullMarked;
