/** The command line: one class for each command. */
@NullMarked
package fernery.cli;

import org.jspecify.annotations.NullMarked;
