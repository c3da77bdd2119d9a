/** The legend of an L-system's symbols. */
@NullMarked
package fernery.gallery.editor.lsystem;

import org.jspecify.annotations.NullMarked;
