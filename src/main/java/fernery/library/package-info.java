/** Presets and palettes on disk: bundled and personal ones, and their TOML. */
@NullMarked
package fernery.library;

import org.jspecify.annotations.NullMarked;
