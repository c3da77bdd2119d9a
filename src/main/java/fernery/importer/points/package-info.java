/** Point sets, from tables and R dumps. */
@NullMarked
package fernery.importer.points;

import org.jspecify.annotations.NullMarked;
