package fiji.plugin.fsq.analysis.finding;

import fiji.plugin.fsq.center.Method;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A warning or a note. {@link Wording} puts it in words.
 *
 * @param method whose result it is about; empty if it holds for every method
 * @param systems the names of those that it is about
 * @param facts the numbers and names that its sentence quotes
 */
public record Finding(
        FindingKind kind, Optional<Method> method, List<String> systems, List<String> facts, List<Advice> advice) {
    public Finding {
        systems = List.copyOf(systems);
        facts = List.copyOf(facts);
        advice = List.copyOf(advice);
    }

    public static Finding of(FindingKind kind, String... facts) {
        return new Finding(kind, Optional.empty(), List.of(), List.of(facts), List.of());
    }

    public Finding by(Method owner) {
        return new Finding(kind, Optional.of(owner), systems, facts, advice);
    }

    public Finding about(List<String> names) {
        return new Finding(kind, method, names, facts, advice);
    }

    public Finding advising(Advice... options) {
        return new Finding(kind, method, systems, facts, List.of(options));
    }

    /** Whether the other says nothing that this one does not. */
    public boolean includes(Finding other) {
        if (kind != other.kind) {
            return false;
        }
        return kind.isAboutItsSystems()
                ? Set.copyOf(systems).containsAll(other.systems)
                : text().startsWith(other.text());
    }

    public boolean isWarning() {
        return kind.isWarning();
    }

    public String text() {
        return Wording.of(this);
    }
}
