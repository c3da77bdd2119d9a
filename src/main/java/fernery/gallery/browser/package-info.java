/** Finding presets: search, filters and thumbnails. */
@NullMarked
package fernery.gallery.browser;

import org.jspecify.annotations.NullMarked;
