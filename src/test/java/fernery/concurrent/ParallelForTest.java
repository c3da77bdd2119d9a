package fernery.concurrent;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import org.junit.jupiter.api.Test;

class ParallelForTest {
    /** The pool keeps every job, as a real one does for as long as a thread is held up just after finishing it. */
    @Test
    void aTasksArraysCanBeCollectedAsSoonAsTheLoopEnds() {
        List<Runnable> kept = new ArrayList<>();
        ExecutorService pool = new ScheduledThreadPoolExecutor(2) {
            @Override
            public Future<?> submit(Runnable job) {
                kept.add(job);
                return super.submit(job);
            }
        };

        WeakReference<int[]> array = squares(new ParallelFor(3, pool));
        Threads.stop(pool);
        System.gc();

        assertThat(array.get()).isNull();
        assertThat(kept).hasSize(2);
    }

    private static WeakReference<int[]> squares(ParallelFor loop) {
        int[] squares = new int[5];
        loop.run(squares.length, i -> squares[i] = i * i);
        assertThat(squares).containsExactly(0, 1, 4, 9, 16);
        return new WeakReference<>(squares);
    }
}
