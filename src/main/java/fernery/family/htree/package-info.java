/** The H-tree. */
@NullMarked
package fernery.family.htree;

import org.jspecify.annotations.NullMarked;
