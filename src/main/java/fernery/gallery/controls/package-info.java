/** Small controls that the features share. */
@NullMarked
package fernery.gallery.controls;

import org.jspecify.annotations.NullMarked;
