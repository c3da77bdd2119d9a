/** What a family makes: drawings that stream into a pen, fields, and their geometry. */
@NullMarked
package fernery.figure;

import org.jspecify.annotations.NullMarked;
