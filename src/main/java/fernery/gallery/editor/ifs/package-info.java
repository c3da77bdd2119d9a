/** Lets the frames on the picture edit an iterated function system. */
@NullMarked
package fernery.gallery.editor.ifs;

import org.jspecify.annotations.NullMarked;
