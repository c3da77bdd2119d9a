/** Colours as packed ARGB integers, palettes, and the ramps made from them. */
@NullMarked
package fernery.color;

import org.jspecify.annotations.NullMarked;
