/** The view models that the window's features share, and the services they use. */
@NullMarked
package fernery.gallery.state;

import org.jspecify.annotations.NullMarked;
