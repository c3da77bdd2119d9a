/** Brings files and pasted text into the gallery. */
@NullMarked
package fernery.gallery.importing;

import org.jspecify.annotations.NullMarked;
