/** The Canvas, and what the pointer does on it. */
@NullMarked
package fernery.gallery.viewer;

import org.jspecify.annotations.NullMarked;
