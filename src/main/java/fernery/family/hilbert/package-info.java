/** The Hilbert curve, and what becomes of it when its numbering goes astray. */
@NullMarked
package fernery.family.hilbert;

import org.jspecify.annotations.NullMarked;
