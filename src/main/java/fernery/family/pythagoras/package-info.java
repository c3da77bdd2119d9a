/** The Pythagoras tree. */
@NullMarked
package fernery.family.pythagoras;

import org.jspecify.annotations.NullMarked;
