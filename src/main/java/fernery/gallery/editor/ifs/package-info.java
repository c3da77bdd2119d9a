/** The frames with which an IFS's maps are dragged. */
@NullMarked
package fernery.gallery.editor.ifs;

import org.jspecify.annotations.NullMarked;
