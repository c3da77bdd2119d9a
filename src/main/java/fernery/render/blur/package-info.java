/** Averages the pictures of several moments, for motion blur. */
@NullMarked
package fernery.render.blur;

import org.jspecify.annotations.NullMarked;
