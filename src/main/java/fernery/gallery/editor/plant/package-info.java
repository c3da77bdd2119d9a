/** The highlighting and the legend of a plant's rules. */
@NullMarked
package fernery.gallery.editor.plant;

import org.jspecify.annotations.NullMarked;
