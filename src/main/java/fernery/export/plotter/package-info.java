/** Turns shapes into the paths of a pen: cut at the page, none drawn twice, joined, and in a short order. */
@NullMarked
package fernery.export.plotter;

import org.jspecify.annotations.NullMarked;
