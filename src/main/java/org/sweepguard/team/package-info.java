/**
 * Team plans: the pipeline from a task to timed legs.
 *
 * <pre>task -> patches -> lanes -> routing problem -> routes -> polished, timed legs</pre>
 *
 * <p>Each stage is an immutable value that the next takes. {@code Layouts} has the first two, which depend on the ground and
 * the spacing alone, and {@code LayoutCache} keeps them between calls. {@code Singles} and {@code Abreast} have the others,
 * for one size of team. {@code Pipeline} is the way in, and holds the laws between teams of different sizes and kinds.
 *
 * <p>The promise rests on the lanes and their gates alone, since every lane is then walked whole. The rest is heuristic: it is
 * bounded by work done, never by the clock, so the same input gives the same plan on any number of threads.
 */
@NullMarked
package org.sweepguard.team;

import org.jspecify.annotations.NullMarked;
