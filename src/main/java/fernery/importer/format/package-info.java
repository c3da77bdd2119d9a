/** What every importer is built from: the text, its tokens, and the report of what became of them. */
@NullMarked
package fernery.importer.format;

import org.jspecify.annotations.NullMarked;
