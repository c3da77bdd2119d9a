package fernery.concurrent;

/** Receives progress reports from a job. Its methods may be called on any of the job's threads. */
public interface Progress {
    /** Ignores all reports. Use it for work that is one step of a larger job. */
    Progress NONE = new Progress() {
        @Override
        public void advanced(long done, long total) {}

        @Override
        public void notice(String message) {}
    };

    /** Reports that {@code done} of {@code total} units of work, such as rows or frames, are complete. */
    void advanced(long done, long total);

    /** Reports that so many of a recording's frames are written. {@link #advanced} measures the work more finely. */
    default void counted(long frames, long total) {}

    /** Tells the user that something was done differently than requested, and why. */
    void notice(String message);

    /**
     * Reports that another stage begins, whose progress is counted from zero.
     *
     * @param stage a word or two for work that comes before the output, such as "preparing", or empty for the output
     */
    default void began(String stage) {}
}
