/** Voronoi cells of sites placed in rings around rings. */
@NullMarked
package fernery.family.mandala;

import org.jspecify.annotations.NullMarked;
