/** Clusters grown by random walkers. */
@NullMarked
package fernery.family.brownian;

import org.jspecify.annotations.NullMarked;
