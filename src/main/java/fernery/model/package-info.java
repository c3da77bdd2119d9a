/** Immutable presets, the parameters they are made of, and their animations. */
@NullMarked
package fernery.model;

import org.jspecify.annotations.NullMarked;
