/** A text area for rules and formulas, with highlighting, matching brackets and marked errors. */
@NullMarked
package fernery.gallery.code;

import org.jspecify.annotations.NullMarked;
