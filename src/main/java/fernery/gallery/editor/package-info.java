/** What a family adds to the window. Only the packages below this one know a particular family. */
@NullMarked
package fernery.gallery.editor;

import org.jspecify.annotations.NullMarked;
