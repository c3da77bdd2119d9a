package fernery.benchmark;

import fernery.text.Numbers;

/** One line of the table, as Markdown. */
record Row(String line) {
    static Row of(String work, String ours, String baseline, String result, String target, boolean met) {
        return new Row(
                "| " + String.join(" | ", work, ours, baseline, result, target, met ? "met" : "**missed**") + " |");
    }

    static Row faster(String work, double ours, double baseline, double times) {
        return of(
                work,
                time(ours),
                time(baseline),
                ratio(baseline / ours) + " faster",
                ratio(times) + " faster",
                baseline / ours >= times);
    }

    static Row atMost(String work, double ours, double baseline, double times) {
        return of(
                work,
                time(ours),
                time(baseline),
                ratio(ours / baseline) + " the time",
                "at most " + ratio(times),
                ours / baseline <= times);
    }

    static Row skipped(String work, String reason) {
        return new Row("| " + work + " | | | | | not run: " + reason + " |");
    }

    private static String time(double milliseconds) {
        return milliseconds < 1000
                ? Numbers.rounded(milliseconds, 3) + " ms"
                : Numbers.rounded(milliseconds / 1000, 3) + " s";
    }

    private static String ratio(double ratio) {
        return Numbers.rounded(ratio, ratio < 10 ? 2 : 3) + "×";
    }

    @Override
    public String toString() {
        return line;
    }
}
