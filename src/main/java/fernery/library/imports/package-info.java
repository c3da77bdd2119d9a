/** One reader for each foreign format. */
@NullMarked
package fernery.library.imports;

import org.jspecify.annotations.NullMarked;
