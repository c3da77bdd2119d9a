/** Frames on the picture, by which a figure's affine maps are dragged. */
@NullMarked
package fernery.gallery.editor.maps;

import org.jspecify.annotations.NullMarked;
