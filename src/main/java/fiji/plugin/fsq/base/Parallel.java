package fiji.plugin.fsq.base;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Numbered pieces of work on all cores, with progress. The results do not depend on the number of threads. */
public final class Parallel {
    private Parallel() {}

    public static void forEach(int count, String stage, Progress progress, IntConsumer work) {
        AtomicInteger started = new AtomicInteger();
        IntStream.range(0, count).parallel().forEach(index -> {
            progress.update(stage, (double) started.getAndIncrement() / count);
            work.accept(index);
        });
    }

    public static <T, R> List<R> map(List<T> inputs, String stage, Progress progress, Function<T, R> work) {
        List<R> results = new ArrayList<>(Collections.nCopies(inputs.size(), null));
        forEach(inputs.size(), stage, progress, index -> results.set(index, work.apply(inputs.get(index))));
        return results;
    }
}
