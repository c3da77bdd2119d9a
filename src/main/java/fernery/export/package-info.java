/** The recorder, and one writer for each file format. */
@NullMarked
package fernery.export;

import org.jspecify.annotations.NullMarked;
