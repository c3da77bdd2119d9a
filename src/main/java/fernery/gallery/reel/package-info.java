/** The strip of clips, and the controls of the open reel. */
@NullMarked
package fernery.gallery.reel;

import org.jspecify.annotations.NullMarked;
