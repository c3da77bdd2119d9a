package fernery.benchmark;

import fernery.concurrent.ParallelFor;
import java.util.List;
import java.util.stream.Stream;

/** Benchmarks how well the frames of a recording share their work, by timing whole processes. */
final class Sharing {
    private Sharing() {}

    static List<Case> cases() {
        return Stream.concat(
                        Stream.of("burning-ship", "newton-jewel", "mandelbrot")
                                .map(id -> new Case("grow-" + id, () -> growth(id))),
                        Stream.of(new Case("bounce", Sharing::bounce)))
                .toList();
    }

    private static Row growth(String id) throws Exception {
        int frames = Effort.of(60, 20);
        String words = id + " --frames " + frames + " --animation ";
        Times times = Times.inTurn(Effort.of(3, 1), run -> record(words + "grow"), run -> record(words + "colors"));
        return Row.atMost(
                "Recording " + frames + " frames of `grow`, against `colors`", ParallelFor.cores(), times, 1.5);
    }

    /** The way out takes 42.5% of the cycle, so it ends at that fraction of the frames. */
    private static Row bounce() throws Exception {
        int frames = Effort.of(120, 40);
        String words = "cherry-in-blossom --animation grow --frames " + frames;
        Times times = Times.inTurn(
                Effort.of(3, 1), run -> record(words), run -> record(words + " --range 0-" + frames * 17 / 40));
        return Row.atMost(
                frames + " frames of the cherry's `grow`, against its way out alone", ParallelFor.cores(), times, 1.3);
    }

    private static void record(String words) throws Exception {
        Child.output(Child.fernery("record " + words + " --size 1280x720 -o frames"));
    }
}
