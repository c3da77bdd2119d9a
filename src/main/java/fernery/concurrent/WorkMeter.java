package fernery.concurrent;

/** Adds up the work that any threads do for one job, and reports it to the job's {@link Progress}. */
public final class WorkMeter {
    /** Progress is reported in millionths of a unit of work. */
    public static final long PARTS = 1_000_000;

    private final Progress progress;
    private final double total;
    private double done;

    /** Starts a job of {@code total} units of work, of which {@code done} are left from an earlier run. */
    public WorkMeter(Progress progress, double done, double total) {
        this.progress = progress;
        this.total = total;
        add(done);
    }

    /** Starts a job that is a single step. */
    public static Step whole(Progress progress) {
        return new WorkMeter(progress, 0, 1).step(1);
    }

    private synchronized void add(double work) {
        done += work;
        progress.advanced(Math.round(PARTS * Math.min(done, total)), Math.round(PARTS * total));
    }

    /** Reports that so many of a recording's frames are written, and that this took so much further work. */
    public synchronized void count(long frames, long of, double work) {
        progress.counted(frames, of);
        add(work);
    }

    /** Begins a part of the job that is worth so many units of work, such as one frame. */
    public Step step(double work) {
        return new Step(work);
    }

    /** A part of the job. It never counts for more than its worth, however much is reported. */
    public final class Step {
        private final double work;
        private double reported;
        private double counted;

        private Step(double work) {
            this.work = work;
        }

        /** Reports that a further share of this step is done. */
        public synchronized void advance(double share) {
            reported += share;
            reach(reported);
        }

        /** Reports that at least this share of the step is done, whatever {@link #advance} has been told. */
        public synchronized void reach(double share) {
            double further = Math.min(1, share) - counted;
            if (further > 0) {
                counted += further;
                add(further * work);
            }
        }
    }
}
