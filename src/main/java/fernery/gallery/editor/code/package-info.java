/** Gives the families' rules and formulas their editors, in the inspector and in a pane under the picture. */
@NullMarked
package fernery.gallery.editor.code;

import org.jspecify.annotations.NullMarked;
