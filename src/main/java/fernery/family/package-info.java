/** The registry of families. Each family has a package below this one. */
@NullMarked
package fernery.family;

import org.jspecify.annotations.NullMarked;
