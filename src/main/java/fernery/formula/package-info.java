/** Complex numbers, and formulas over them. */
@NullMarked
package fernery.formula;

import org.jspecify.annotations.NullMarked;
