/** From a still preset to a figure in its frame, within the limits on work. */
@NullMarked
package fernery.compose;

import org.jspecify.annotations.NullMarked;
