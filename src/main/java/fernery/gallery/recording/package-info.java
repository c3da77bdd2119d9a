/** Recording and exporting, as jobs in the background. */
@NullMarked
package fernery.gallery.recording;

import org.jspecify.annotations.NullMarked;
