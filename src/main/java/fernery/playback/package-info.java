/** The playback cache: frames that are rendered ahead, compressed, and kept in memory and on disk. */
@NullMarked
package fernery.playback;

import org.jspecify.annotations.NullMarked;
