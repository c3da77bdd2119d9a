/** Kronecker powers of a matrix: carpets, crosses and rugs. */
@NullMarked
package fernery.family.kronecker;

import org.jspecify.annotations.NullMarked;
