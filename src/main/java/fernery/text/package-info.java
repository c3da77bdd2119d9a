/** What every layer needs to talk to people: errors, numbers and near misses. */
@NullMarked
package fernery.text;

import org.jspecify.annotations.NullMarked;
