/** Numbers and strings as every export writes them: in ASCII, and the same in every locale. */
@NullMarked
package org.sweepguard.export.text;

import org.jspecify.annotations.NullMarked;
