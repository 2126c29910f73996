package fiji.plugin.fsq.base;

import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;

/** A value that is made once, when it is first asked for, by whichever thread asks. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> maker;
    private T value;

    public Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    /** Begins to make it on another core. If that fails, the next to ask tries again, and gets the failure. */
    public Lazy<T> begun() {
        ForkJoinPool.commonPool().submit(this::get);
        return this;
    }

    @Override
    public synchronized T get() {
        if (value == null) {
            value = maker.get();
        }
        return value;
    }
}
