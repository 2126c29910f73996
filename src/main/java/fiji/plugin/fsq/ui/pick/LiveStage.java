package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;

/** One analysis that follows the picks from another thread: its latest result, or why it gave none. */
final class LiveStage<T> {
    private final LatestWork work = new LatestWork();

    private final Runnable onResult;
    private Optional<T> latest = Optional.empty();
    private Optional<String> failure = Optional.empty();

    private Optional<?> question = Optional.empty();
    private int asked;
    private int answered;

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
        return answered == asked;
    }

    /** Empty while no work is under way. */
    Optional<LatestWork.Headway> headway() {
        return isCurrent() ? Optional.empty() : Optional.of(work.headway());
    }

    void ask(Function<Progress, T> analysis, boolean dragging) {
        int number = ++asked;

        Function<Progress, Runnable> job = progress -> {
            try {
                T result = analysis.apply(progress);
                return () -> accept(number, Optional.of(result), Optional.empty());
            } catch (CancellationException stale) {
                throw stale;
            } catch (RuntimeException e) {
                // An earlier result must not stay up as if it were this one's.
                String message = e instanceof FsqException ? e.getMessage() : FsqException.fault(e);
                return () -> accept(number, Optional.empty(), Optional.of(message));
            }
        };
        if (dragging) {
            work.follow(job);
        } else {
            work.replace(job);
        }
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
        work.cancel();
        latest = kept;
        failure = Optional.empty();
        answered = asked;
    }

    private void accept(int number, Optional<T> result, Optional<String> problem) {
        latest = result;
        failure = problem;
        answered = number;
        onResult.run();
    }
}
