package fiji.plugin.fsq.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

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

    @Test
    void aFailureArrivesAsItIsAndAfterAllOtherWorkHasStopped() {
        AtomicInteger running = new AtomicInteger();
        FsqException failure = new FsqException("piece 50");
        assertThatThrownBy(() -> Parallel.forEach(1000, "", Progress.NONE, index -> {
                    if (index == 50) {
                        throw failure;
                    }
                    running.incrementAndGet();
                    Thread.yield();
                    running.decrementAndGet();
                }))
                .isSameAs(failure);
        assertThat(running).hasValue(0);
    }

    @Test
    void workGoesOnWhileTheCommonPoolIsBlocked() {
        Semaphore gate = new Semaphore(0);
        int blockers = ForkJoinPool.getCommonPoolParallelism();
        IntStream.range(0, blockers).forEach(i -> ForkJoinPool.commonPool().execute(gate::acquireUninterruptibly));
        try {
            assertThat(Parallel.map(List.of(1, 2, 3), "", Progress.NONE, n -> -n))
                    .containsExactly(-1, -2, -3);
        } finally {
            gate.release(blockers);
        }
    }
}
