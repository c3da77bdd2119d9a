/** Makes the pictures between any two figures: morphs and fades. */
@NullMarked
package fernery.morph;

import org.jspecify.annotations.NullMarked;
