/** Collections of primitives, for inputs where boxing would cost more than the work. Internal to the planning ring. */
@NullMarked
package org.sweepguard.collect;

import org.jspecify.annotations.NullMarked;
