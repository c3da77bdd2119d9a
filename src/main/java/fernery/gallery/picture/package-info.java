/** Rendering for the window, off its thread. */
@NullMarked
package fernery.gallery.picture;

import org.jspecify.annotations.NullMarked;
