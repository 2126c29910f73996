package fiji.plugin.fsq.catalog.edit;

import fiji.plugin.fsq.base.FsqException;
import java.util.List;
import java.util.stream.Stream;

/** A value with the steps before and after it. Immutable. */
public record History<T>(List<T> past, T present, List<T> future) {
    private static final int MAX_STEPS = 1000;

    public History {
        past = List.copyOf(past);
        future = List.copyOf(future);
    }

    public static <T> History<T> startingAt(T value) {
        return new History<>(List.of(), value, List.of());
    }

    /** A change that changes nothing is no step, so that every undo can be seen. */
    public History<T> then(T next) {
        if (next.equals(present)) {
            return this;
        }
        List<T> kept = past.size() < MAX_STEPS ? past : withoutOldest();
        return new History<>(pushed(kept, present), next, List.of());
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !future.isEmpty();
    }

    public History<T> undo() {
        if (!canUndo()) {
            throw new FsqException("There is nothing to undo.");
        }
        int last = past.size() - 1;
        return new History<>(past.subList(0, last), past.get(last), pushed(future, present));
    }

    public History<T> redo() {
        if (!canRedo()) {
            throw new FsqException("There is nothing to redo.");
        }
        int last = future.size() - 1;
        return new History<>(pushed(past, present), future.get(last), future.subList(0, last));
    }

    private List<T> withoutOldest() {
        return past.subList(1, past.size());
    }

    private static <T> List<T> pushed(List<T> stack, T top) {
        return Stream.concat(stack.stream(), Stream.of(top)).toList();
    }
}
