/** The last resort: L-systems and formulas in free text, which has no definition and must be guessed at. */
@NullMarked
package fernery.importer.prose;

import org.jspecify.annotations.NullMarked;
