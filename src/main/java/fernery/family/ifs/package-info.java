/** Iterated function systems, by the chaos game or as copies of copies. */
@NullMarked
package fernery.family.ifs;

import org.jspecify.annotations.NullMarked;
