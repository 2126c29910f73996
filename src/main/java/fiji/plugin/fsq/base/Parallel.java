package fiji.plugin.fsq.base;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntConsumer;

/**
 * Numbered pieces of work on all cores, with progress. The results do not depend on the number of threads. Unlike a
 * parallel stream, the caller never waits for a thread to become free, and no piece still runs when a failure reaches it.
 */
public final class Parallel {
    private final int count;

    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final Phaser working = new Phaser(1);
    private volatile IntConsumer work;

    /** A thread of a pool that fills the cores by itself, and would only lose by asking for help. */
    private static final class BusyThread extends Thread {
        BusyThread(Runnable work) {
            super(work, "FSQ batch");
        }
    }

    private Parallel(int count, IntConsumer work) {
        this.count = count;
        this.work = work;
    }

    public static void forEach(int count, String stage, Progress progress, IntConsumer work) {
        new Parallel(count, index -> {
                    progress.update(stage, (double) index / count);
                    work.accept(index);
                })
                .run();
    }

    public static <T, R> List<R> map(List<T> inputs, String stage, Progress progress, Function<T, R> work) {
        List<R> results = new ArrayList<>(Collections.nCopies(inputs.size(), null));
        forEach(inputs.size(), stage, progress, index -> results.set(index, work.apply(inputs.get(index))));
        return results;
    }

    /** Threads for whole jobs. If they are as many as the cores, each job keeps to its own. */
    public static ExecutorService pool(int threads) {
        return threads < Runtime.getRuntime().availableProcessors()
                ? Executors.newFixedThreadPool(threads)
                : Executors.newFixedThreadPool(threads, BusyThread::new);
    }

    private void run() {
        int threads = Thread.currentThread() instanceof BusyThread
                ? 1
                : Runtime.getRuntime().availableProcessors();
        for (int helper = 1; helper < Math.min(threads, count); helper++) {
            ForkJoinPool.commonPool().execute(this::help);
        }
        takePieces();
        working.awaitAdvance(working.arriveAndDeregister());
        // A helper may wait long in a busy pool's queue, and must not keep the work's data alive.
        work = null;
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure.get() instanceof Error error) {
            throw error;
        }
    }

    /** A helper that comes after the last one has left finds the phaser terminated. */
    private void help() {
        if (working.register() >= 0) {
            takePieces();
            working.arriveAndDeregister();
        }
    }

    private void takePieces() {
        try {
            for (int index = next.getAndIncrement();
                    index < count && failure.get() == null;
                    index = next.getAndIncrement()) {
                work.accept(index);
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }
}
