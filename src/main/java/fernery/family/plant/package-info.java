/** Parametric L-systems with context, in three dimensions. */
@NullMarked
package fernery.family.plant;

import org.jspecify.annotations.NullMarked;
