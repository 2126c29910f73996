package fiji.plugin.fsq.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The timeout only turns a hang into a failure. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ParallelTest {
    @Test
    void resultsKeepTheOrderOfTheirInputsAlsoWhenNested() {
        List<Integer> numbers = IntStream.range(0, 200).boxed().toList();
        List<Integer> sums = Parallel.map(
                numbers,
                "",
                Progress.NONE,
                n -> Parallel.map(numbers.subList(0, n), "", Progress.NONE, k -> 2 * k + 1).stream()
                        .mapToInt(odd -> odd)
                        .sum());
        assertThat(sums).isEqualTo(numbers.stream().map(n -> n * n).toList());
    }

    /** The caller's piece fails while a helper's runs, and the helper's goes on until the caller waits for it. */
    @Test
    void aFailureArrivesAsItIsAndAfterAllOtherWorkHasStopped() {
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "one core has no helper");
        Thread caller = Thread.currentThread();
        AtomicBoolean helping = new AtomicBoolean();
        FsqException failure = new FsqException("the caller's piece");

        assertThatThrownBy(() -> Parallel.forEach(2, "", Progress.NONE, index -> {
                    if (Thread.currentThread() == caller) {
                        yieldUntil(helping::get);
                        throw failure;
                    }
                    helping.set(true);
                    yieldUntil(() -> caller.getState() == Thread.State.WAITING || !caller.isAlive());
                    helping.set(false);
                }))
                .isSameAs(failure);
        assertThat(helping).isFalse();
    }

    @Test
    void whileTheCommonPoolIsBlockedWorkGoesOnAndIsThenForgotten() {
        Semaphore gate = new Semaphore(0);
        int blockers = ForkJoinPool.getCommonPoolParallelism();
        IntStream.range(0, blockers).forEach(i -> ForkJoinPool.commonPool().execute(gate::acquireUninterruptibly));
        try {
            WeakReference<List<Integer>> inputs = negated();
            System.gc();
            assertThat(inputs.get()).isNull();
        } finally {
            gate.release(blockers);
        }
    }

    private static WeakReference<List<Integer>> negated() {
        List<Integer> inputs = List.of(1, 2, 3);
        assertThat(Parallel.map(inputs, "", Progress.NONE, n -> -n)).containsExactly(-1, -2, -3);
        return new WeakReference<>(inputs);
    }

    private static void yieldUntil(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            Thread.yield();
        }
    }
}
