/** Editors for a preset's parameters, built from their declarations. */
@NullMarked
package fernery.gallery.inspector;

import org.jspecify.annotations.NullMarked;
