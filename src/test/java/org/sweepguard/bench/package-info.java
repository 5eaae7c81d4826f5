/** JMH benchmarks on generated ground. {@code mvn -Pbench} runs them; no test depends on a time. */
@NullMarked
package org.sweepguard.bench;

import org.jspecify.annotations.NullMarked;
