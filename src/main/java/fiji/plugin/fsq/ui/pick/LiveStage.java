package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.job.feedback.FailureReporter;
import java.awt.EventQueue;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;

/** One analysis that follows the picks from another thread: its latest result, or why it gave none. */
final class LiveStage<T> {
    /** The stage of the work that is under way, and how much of it is done, from 0 to 1. */
    record Headway(String stage, double fraction) {}

    private static final Headway STARTING = new Headway("Starting", 0);

    private final ExecutorService thread =
            new ThreadPoolExecutor(0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), LiveStage::daemon);
    private final Runnable onResult;

    // The questions are numbered: the last that was asked, canceled and answered.
    private final AtomicInteger asked = new AtomicInteger();
    private final AtomicInteger canceled = new AtomicInteger();
    private volatile int answered;

    private volatile Headway headway = STARTING;
    private Optional<T> latest = Optional.empty();
    private Optional<String> failure = Optional.empty();
    private Optional<?> question = Optional.empty();

    /** The listener runs on the event thread, as must every call of this class. */
    LiveStage(Runnable onResult) {
        this.onResult = onResult;
    }

    Optional<T> latest() {
        return latest;
    }

    Optional<String> failure() {
        return failure;
    }

    /** Whether the latest result answers the latest question. */
    boolean isCurrent() {
        return answered == asked.get();
    }

    /** Empty while no work is under way. */
    Optional<Headway> headway() {
        return isCurrent() ? Optional.empty() : Optional.of(headway);
    }

    /** Cancels all earlier work. During a drag running work may finish, or nothing would ever be shown. */
    void ask(Function<Progress, T> analysis, boolean dragging) {
        if (!dragging) {
            canceled.set(asked.get());
        }
        int number = asked.incrementAndGet();
        headway = STARTING;
        thread.execute(() -> work(number, analysis));
    }

    /** Asks anew if the question has changed, and drops the answer to the last one at once. */
    <Q> void answer(Optional<Q> wanted, BiFunction<Q, Progress, T> analysis) {
        if (!wanted.equals(question)) {
            question = wanted;
            reset(Optional.empty());
            wanted.ifPresent(present -> ask(progress -> analysis.apply(present, progress), false));
        }
    }

    /** Drops the work that is under way, and what it would replace. */
    void reset(Optional<T> kept) {
        answered = asked.get();
        canceled.set(answered);
        latest = kept;
        failure = Optional.empty();
    }

    private void work(int number, Function<Progress, T> analysis) {
        if (number < asked.get() || number <= canceled.get()) {
            return;
        }
        try {
            T result = analysis.apply((stage, fraction) -> {
                if (number <= canceled.get()) {
                    throw new CancellationException();
                }
                headway = new Headway(stage, fraction);
            });
            EventQueue.invokeLater(() -> accept(number, Optional.of(result), Optional.empty()));
        } catch (RuntimeException e) {
            // An earlier result must not stay up as if it were this one's. Canceled work ends here too, unseen.
            String message = e instanceof FsqException ? e.getMessage() : FsqException.fault(e);
            EventQueue.invokeLater(() -> accept(number, Optional.empty(), Optional.of(message)));
        } catch (OutOfMemoryError e) {
            EventQueue.invokeLater(() -> accept(number, Optional.empty(), Optional.of(FailureReporter.lackOfMemory())));
        }
    }

    private void accept(int number, Optional<T> result, Optional<String> problem) {
        if (number > canceled.get()) {
            latest = result;
            failure = problem;
            answered = number;
            onResult.run();
        }
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "Pick Quads live view");
        thread.setDaemon(true);
        return thread;
    }
}
