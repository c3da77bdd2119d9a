/** Lindenmayer systems: strings that are rewritten, and read by a turtle. */
@NullMarked
package fernery.family.lsystem;

import org.jspecify.annotations.NullMarked;
