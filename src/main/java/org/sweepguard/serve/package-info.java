/**
 * A small WPS 1.0.0 endpoint over any GeoTools process factory whose parameters are literals or feature collections,
 * with the planning page beside it.
 *
 * <p>It speaks GeoServer's dialect (formats, status, result and dismiss requests), so one inline request works on
 * both. It opens no connection, resolves no entity and keeps no file. Every refusal is an OWS exception report,
 * {@link org.sweepguard.serve.Guard} keeps other web sites out, and
 * {@link org.sweepguard.serve.Capacity} bounds what clients can make it hold.
 */
@NullMarked
package org.sweepguard.serve;

import org.jspecify.annotations.NullMarked;
