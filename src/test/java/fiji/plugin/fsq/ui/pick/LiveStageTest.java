package fiji.plugin.fsq.ui.pick;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.base.Progress;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class LiveStageTest {
    private final LiveStage<String> stage = new LiveStage<>(this::show);
    private final BlockingQueue<String> events = new LinkedBlockingQueue<>();
    private final Semaphore proceed = new Semaphore(0);

    private void show() {
        events.add(stage.latest().or(stage::failure).orElseThrow()
                + (EventQueue.isDispatchThread() ? " is shown" : " is shown off the event thread"));
    }

    private Function<Progress, String> job(String name) {
        return progress -> {
            events.add(name + (EventQueue.isDispatchThread() ? " blocks the event thread" : " starts"));
            proceed.acquireUninterruptibly();
            progress.update(name, 0.5);
            events.add(name + " ends");
            return name;
        };
    }

    private List<String> next(int count) throws InterruptedException {
        List<String> taken = new ArrayList<>();
        while (taken.size() < count) {
            taken.add(events.poll(1, TimeUnit.MINUTES));
        }
        return taken;
    }

    @Test
    void anEditCancelsTheRunningWork() throws InterruptedException {
        stage.ask(job("a"), false);
        assertThat(next(1)).containsExactly("a starts");
        stage.ask(job("b"), false);
        proceed.release(2);
        assertThat(next(3)).containsExactly("b starts", "b ends", "b is shown");
    }

    @Test
    void workThatRunsOutOfMemoryEndsWithTheWayOut() throws InterruptedException {
        stage.ask(
                progress -> {
                    throw new OutOfMemoryError();
                },
                false);

        assertThat(next(1).get(0)).contains("MB of memory", "Memory & Threads");
        assertThat(stage.isCurrent()).isTrue();
    }

    @Test
    void aDragLetsTheRunningWorkFinishAndSkipsToItsLastPosition() throws InterruptedException {
        stage.ask(job("a"), true);
        assertThat(next(1)).containsExactly("a starts");
        stage.ask(job("b"), true);
        stage.ask(job("c"), true);
        proceed.release(2);
        assertThat(next(5))
                .containsExactlyInAnyOrder("a ends", "a is shown", "c starts", "c ends", "c is shown")
                .endsWith("c is shown");
    }
}
