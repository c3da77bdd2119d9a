/** Playing, stepping and keyframes. */
@NullMarked
package fernery.gallery.timeline;

import org.jspecify.annotations.NullMarked;
