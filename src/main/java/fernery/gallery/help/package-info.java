/** The manual, in the window. */
@NullMarked
package fernery.gallery.help;

import org.jspecify.annotations.NullMarked;
