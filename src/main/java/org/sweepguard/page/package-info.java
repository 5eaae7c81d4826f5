/**
 * The planning page's side of {@code serve}: its files, and the processes that only it calls.
 *
 * <p>The page plans through the public processes, so its files also work from GeoServer. Those here do for it what
 * the command line does round a process: read a file, read a position, write a folder. They are not advertised, and
 * may change with the page. Nothing here opens a connection, uses a client's text as a path, or keeps a file.
 */
@NullMarked
package org.sweepguard.page;

import org.jspecify.annotations.NullMarked;
