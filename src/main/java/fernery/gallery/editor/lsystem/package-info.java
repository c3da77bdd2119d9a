/** The highlighting and the legend of an L-system's rules. */
@NullMarked
package fernery.gallery.editor.lsystem;

import org.jspecify.annotations.NullMarked;
