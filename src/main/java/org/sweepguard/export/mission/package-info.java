/**
 * Drone missions for QGroundControl and DJI, and the limits of what flies them, which no other package knows.
 *
 * <p>{@link org.sweepguard.export.mission.MissionSet} takes stages in WGS 84 and the pilot's settings, and gives files
 * and warnings. A mission keeps within its software's limits wherever that moves it by no more than half a metre, and
 * whatever it then cannot keep of the plan is a warning. The same stages give the same bytes.
 */
@NullMarked
package org.sweepguard.export.mission;

import org.jspecify.annotations.NullMarked;
