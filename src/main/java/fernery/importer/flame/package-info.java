/** Fractal flames, in the XML of flam3, Apophysis, Fractorium and JWildfire. */
@NullMarked
package fernery.importer.flame;

import org.jspecify.annotations.NullMarked;
