/** Palettes and gradients. */
@NullMarked
package fernery.importer.palette;

import org.jspecify.annotations.NullMarked;
