/** Paces the built-in growth animations by how much each stretch of depths changes the picture. */
@NullMarked
package fernery.pacing;

import org.jspecify.annotations.NullMarked;
