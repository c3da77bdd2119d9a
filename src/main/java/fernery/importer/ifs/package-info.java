/** IFS maps, from Fractint's files and from tables. */
@NullMarked
package fernery.importer.ifs;

import org.jspecify.annotations.NullMarked;
