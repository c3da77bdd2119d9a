/** What a class is shown: the rule as a picture, the measurements, and the presenter's view. */
@NullMarked
package fernery.gallery.lesson;

import org.jspecify.annotations.NullMarked;
