/** A point picked in the complex plane: its orbit, its Julia set and its sound. */
@NullMarked
package fernery.gallery.editor.complex;

import org.jspecify.annotations.NullMarked;
