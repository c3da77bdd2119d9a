/** The window, put together from its features. */
@NullMarked
package fernery.gallery;

import org.jspecify.annotations.NullMarked;
