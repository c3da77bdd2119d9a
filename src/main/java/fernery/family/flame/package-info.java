/** Fractal flames: the chaos game with bent maps, shaded by the logarithm of its density. */
@NullMarked
package fernery.family.flame;

import org.jspecify.annotations.NullMarked;
