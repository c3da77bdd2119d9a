/** Binary trees that lean. */
@NullMarked
package fernery.family.tree;

import org.jspecify.annotations.NullMarked;
