/** From a preset to pixels. */
@NullMarked
package fernery.render;

import org.jspecify.annotations.NullMarked;
