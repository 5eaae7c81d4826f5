/**
 * The files of a plan or an assessment: layers, map, exports and missions.
 *
 * <p>The command line puts them in a folder and the browser page in a zip, and both get the same files. The formats are
 * checked before any planning.
 */
@NullMarked
package org.sweepguard.folder;

import org.jspecify.annotations.NullMarked;
