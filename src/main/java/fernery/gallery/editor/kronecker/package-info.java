/** A carpet's matrix as cells to click. */
@NullMarked
package fernery.gallery.editor.kronecker;

import org.jspecify.annotations.NullMarked;
