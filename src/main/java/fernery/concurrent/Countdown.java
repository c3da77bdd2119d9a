package fernery.concurrent;

import fernery.text.Numbers;
import fernery.text.Quantities;
import java.util.function.LongSupplier;

/** Describes a job's progress and its remaining time, from the rate of its reports. It is thread-safe. */
public final class Countdown {
    /** The rate is trusted once it has been watched for so many seconds. */
    private static final double SETTLING_SECONDS = 1;

    private final LongSupplier clock;
    private String stage = "";
    private String count = "";
    private double firstShare = Double.NaN;
    private long firstTime;
    private double share;

    /** Creates a countdown on a clock that counts nanoseconds. */
    public Countdown(LongSupplier clock) {
        this.clock = clock;
    }

    /** Starts again for a {@linkplain Progress#began stage} of the job. */
    public synchronized void begin(String name) {
        stage = name;
        count = "";
        firstShare = Double.NaN;
        share = 0;
    }

    /** Takes a report. The rate is measured from the first, so work that an earlier run did does not raise it. */
    public synchronized void advance(long done, long total) {
        double now = total > 0 ? (double) done / (double) total : 0;
        if (Double.isNaN(firstShare) || now < share) {
            firstShare = now;
            firstTime = clock.getAsLong();
        }
        share = now;
    }

    public synchronized void count(long frames, long total) {
        count = Numbers.count((double) frames) + "/" + Numbers.count((double) total);
    }

    /** Returns the share of the stage that is done, from 0 to 1. */
    public synchronized double share() {
        return share;
    }

    /**
     * Returns text such as "2/600 · 0.4% · 19 min left", with this separator. Below 10% it shows tenths of a percent.
     */
    public synchronized String describe(String separator) {
        double elapsed = (double) (clock.getAsLong() - firstTime) / 1e9;
        int tenths = (int) (1000 * share + 1e-6);
        String percent = tenths / 10 + (tenths > 0 && tenths < 100 ? "." + tenths % 10 : "") + "%";
        if (!stage.isEmpty()) {
            return share > 0 ? stage + separator + percent : stage;
        }
        String done = count.isEmpty() ? percent : count + separator + percent;
        return share > firstShare && share < 1 && elapsed >= SETTLING_SECONDS
                ? done + separator + Quantities.duration(elapsed * (1 - share) / (share - firstShare)) + " left"
                : done;
    }
}
