/** Fractint's formula language, and presets for formulas. */
@NullMarked
package fernery.importer.formula;

import org.jspecify.annotations.NullMarked;
