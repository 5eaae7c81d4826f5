/**
 * A plan as text: its summary, GPX, KML, CalTopo, and the data that the pages draw. {@link
 * org.sweepguard.export.Missions} hands its stages to {@code export.mission}.
 *
 * <p>Layers may be in any CRS; the text is WGS 84 to about a millimetre (for the pages, a centimetre), pure ASCII, and the same for the same plan.
 * No track is ever simplified, since that could move it into an obstacle or open a gap. This package ships in the
 * plugin jar, so it writes its formats with the JDK alone.
 */
@NullMarked
package org.sweepguard.export;

import org.jspecify.annotations.NullMarked;
