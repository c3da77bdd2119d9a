/** Reels: clips of figures in a row, with transitions between them. */
@NullMarked
package fernery.reel;

import org.jspecify.annotations.NullMarked;
