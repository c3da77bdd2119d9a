/** Dots that were saved earlier. */
@NullMarked
package fernery.family.points;

import org.jspecify.annotations.NullMarked;
