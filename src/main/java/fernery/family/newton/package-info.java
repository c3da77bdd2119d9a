/** Newton's method in the complex plane. */
@NullMarked
package fernery.family.newton;

import org.jspecify.annotations.NullMarked;
