package fernery.benchmark;

import fernery.text.Numbers;

/** One row of the results table, as Markdown. Its thread count applies to both Fernery and the baseline. */
record Row(String line) {
    static Row of(String work, int threads, String ours, String baseline, String result, String target, boolean met) {
        String verdict = target.isEmpty() ? "" : met ? "met" : "**missed**";
        return new Row("| "
                + String.join(" | ", work, Integer.toString(threads), ours, baseline, result, target, verdict) + " |");
    }

    /** Returns a row whose target is to be at least {@code target} times as fast as the baseline. */
    static Row faster(String work, int threads, Times times, double target) {
        double gain = times.baseline() / times.ours();
        return timed(work, threads, times, ratio(gain) + " faster", ratio(target) + " faster", gain >= target);
    }

    /** Returns a row whose target is to take at most {@code target} times as long as the baseline. */
    static Row atMost(String work, int threads, Times times, double target) {
        double cost = times.ours() / times.baseline();
        return timed(work, threads, times, ratio(cost) + " the time", "at most " + ratio(target), cost <= target);
    }

    /** Returns a row whose target is to differ from the baseline by at most a factor, either way. */
    static Row within(String work, int threads, Times times, double factor) {
        double share = times.ours() / times.baseline();
        return timed(
                work, threads, times, ratio(share), "within " + ratio(factor), share <= factor && share >= 1 / factor);
    }

    private static Row timed(String work, int threads, Times times, String result, String target, boolean met) {
        return of(work, threads, time(times.ours()), time(times.baseline()), result, target, met);
    }

    /** Returns a row whose target is that memory use, in megabytes, grows by at most 5%. */
    static Row noGrowth(String work, int threads, double after, double before) {
        return of(
                work,
                threads,
                Math.round(after) + " MB",
                Math.round(before) + " MB",
                Math.round(100 * after / before) + "%",
                "no higher, within 5%",
                after <= 1.05 * before);
    }

    static Row skipped(String work, String reason) {
        return new Row("| " + work + " | | | | | | not run: " + reason + " |");
    }

    private static String time(double milliseconds) {
        return milliseconds < 1000
                ? Numbers.rounded(milliseconds, 3) + " ms"
                : Numbers.rounded(milliseconds / 1000, 3) + " s";
    }

    private static String ratio(double ratio) {
        return Numbers.rounded(ratio, ratio < 1 ? 2 : 3) + "×";
    }
}
