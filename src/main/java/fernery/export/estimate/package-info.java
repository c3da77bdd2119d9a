/** Estimates how long an export will take and how large it will be, from small trials. */
@NullMarked
package fernery.export.estimate;

import org.jspecify.annotations.NullMarked;
