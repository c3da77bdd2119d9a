/** Orbits as notes. */
@NullMarked
package fernery.sound;

import org.jspecify.annotations.NullMarked;
