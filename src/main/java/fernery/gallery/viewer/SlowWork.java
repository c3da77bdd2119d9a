package fernery.gallery.viewer;

/**
 * Something that the picture is waiting for.
 *
 * @param share how much of it is done, from 0 to 1
 */
public record SlowWork(String label, double share, Runnable cancel) {}
