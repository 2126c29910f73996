package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.base.Progress;
import java.awt.EventQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/** Does work off the event thread, of which only the latest matters. The work gives back what the event thread is to do. */
final class LatestWork {
    /** The stage of the work that is under way, and how much of it is done, from 0 to 1. */
    record Headway(String stage, double fraction) {}

    private static final Headway STARTING = new Headway("Starting", 0);

    private final AtomicReference<Headway> headway = new AtomicReference<>(STARTING);
    private final ExecutorService thread =
            new ThreadPoolExecutor(0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), LatestWork::daemon);
    private final AtomicInteger newest = new AtomicInteger();
    private final AtomicInteger canceled = new AtomicInteger();

    /** Cancels all earlier work, whose result is then never shown. */
    void replace(Function<Progress, Runnable> work) {
        cancel();
        follow(work);
    }

    /** Drops work that waits, but lets running work finish: canceling at each move of a drag would show nothing. */
    void follow(Function<Progress, Runnable> work) {
        int number = newest.incrementAndGet();
        headway.set(STARTING);
        thread.execute(() -> {
            if (number == newest.get()) {
                run(number, work);
            }
        });
    }

    Headway headway() {
        return headway.get();
    }

    void cancel() {
        canceled.set(newest.getAndIncrement());
    }

    private void run(int number, Function<Progress, Runnable> work) {
        Runnable result;
        try {
            result = work.apply((stage, fraction) -> {
                if (number <= canceled.get()) {
                    throw new CancellationException();
                }
                headway.set(new Headway(stage, fraction));
            });
        } catch (CancellationException stale) {
            return;
        }
        EventQueue.invokeLater(() -> {
            if (number > canceled.get()) {
                result.run();
            }
        });
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "Pick Quads live view");
        thread.setDaemon(true);
        return thread;
    }
}
