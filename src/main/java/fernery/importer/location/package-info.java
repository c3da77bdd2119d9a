/** Places in escape-time fractals, from Kalles Fraktaler, Fraktaler 3, rust-fractal and Fractint. */
@NullMarked
package fernery.importer.location;

import org.jspecify.annotations.NullMarked;
