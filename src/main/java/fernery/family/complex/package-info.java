/** Iterated complex formulas: Julia sets, the Mandelbrot set and their kin. */
@NullMarked
package fernery.family.complex;

import org.jspecify.annotations.NullMarked;
