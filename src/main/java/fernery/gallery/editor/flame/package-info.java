/** Adds and removes a flame's maps and variations. */
@NullMarked
package fernery.gallery.editor.flame;

import org.jspecify.annotations.NullMarked;
