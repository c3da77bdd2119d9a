/** What the window adds for plants. */
@NullMarked
package fernery.gallery.editor.plant;

import org.jspecify.annotations.NullMarked;
