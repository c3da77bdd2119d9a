/** L-systems in the languages of Fractint, cpfg and L-Py. */
@NullMarked
package fernery.importer.lsystem;

import org.jspecify.annotations.NullMarked;
