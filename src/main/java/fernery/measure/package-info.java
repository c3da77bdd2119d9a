/** A figure's count, length, area and box-counting dimension. */
@NullMarked
package fernery.measure;

import org.jspecify.annotations.NullMarked;
