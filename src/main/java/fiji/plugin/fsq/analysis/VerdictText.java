package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.analysis.finding.Status;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.StatedCosmology;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.DarkPeak;
import fiji.plugin.fsq.halo.measure.Halo;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.measure.PlacedBy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A report's verdict in a few lines that could go into a paper. */
public record VerdictText(Report report) {
    private static final List<String> NUMBERS = List.of("No", "One", "Two", "Three", "Four", "Five", "Six");

    private static final String UNPLACED_MASS = ", and more mass whose center the images do not fix";

    /** The sentence, the answer and the others. */
    public List<String> lines() {
        return Stream.of(List.of(sentence()), answer(), others(), remarks())
                .flatMap(List::stream)
                .toList();
    }

    /** How many halos there are, and which center to quote. */
    public String sentence() {
        return quoted().map(result -> (howMany() + " " + whichToQuote(result)).strip())
                .orElse("No center: these images are too few, or do not suit the chosen methods.");
    }

    /** The quoted method's centers. */
    public List<String> answer() {
        return quoted().map(this::centers).orElse(List.of());
    }

    /** The other methods' centers. */
    public List<String> others() {
        return quoted().stream()
                .flatMap(quoted -> report.results().stream().filter(result -> result.method() != quoted.method()))
                .flatMap(result -> centers(result).stream())
                .toList();
    }

    /** A line for each of a method's centers. */
    public List<String> centers(MethodResult result) {
        Method method = result.method();
        if (result.estimate().isEmpty()) {
            long usable = report.systems().stream()
                    .filter(system -> system.used() && method.uses(system.system()))
                    .count();
            return List.of(Text.key(method) + ": no center, from " + Text.count(usable, method.noun()) + ".");
        }
        Estimate estimate = result.estimate().get();
        List<String> lines =
                new ArrayList<>(List.of(nameOf(method) + ": " + words().center(estimate.center(), estimate.ellipses())
                        + ", from " + Text.count(result.systemsUsed(), method.noun()) + offset(result) + "."));
        List<Halo> halos = method.assumesOneCenter()
                ? List.of()
                : report.halos().orElseThrow().halos();
        for (int index = 1; index < halos.size(); index++) {
            Halo halo = halos.get(index);
            lines.add(Text.format(
                    "halo %d: %s; %.0f%% as strong, %s from halo 1.",
                    index + 1,
                    words().center(halo.center(), halo.ellipses()),
                    100 * halo.share(),
                    words().distance(halo.center(), estimate.center())));
        }
        return lines;
    }

    /** What else there is to say of the answer. These lines state no center. */
    public List<String> remarks() {
        if (report.halos().isEmpty()) {
            return List.of();
        }
        MassModel model = report.halos().get();
        return Stream.of(
                        List.of(prediction(model)),
                        hubble(),
                        heldInPlace(model),
                        darkPeaks(model),
                        markOffset(),
                        report.suggestions().map(VerdictText::searched).stream().toList())
                .flatMap(List::stream)
                .toList();
    }

    private String prediction(MassModel model) {
        return "The halo fit predicts an image that it has not seen to a median "
                + new Lengths(report.catalog())
                        .format(model.halos().get(0).center(), model.leftOut().median()) + ".";
    }

    /** One of the remarks; empty unless H0 is fitted. */
    public List<String> hubble() {
        StatedCosmology stated = report.catalog().cluster().cosmology();
        return report.halos().flatMap(MassModel::hubble).stream()
                .map(fitted -> Text.format(
                        "The measured delays give H0 = %s km/s/Mpc, for Ωm = %s. Masses and kpc remain for H0 = %s.",
                        fitted.text(), Text.significant(stated.omegaMatter(), 4), Text.significant(stated.hubble(), 4)))
                .toList();
    }

    private static String holderOf(Halo halo) {
        return halo.placedBy() == PlacedBy.LIGHT ? "its galaxy's light" : "your choice";
    }

    private static List<String> heldInPlace(MassModel model) {
        return IntStream.range(0, model.halos().size())
                .filter(index -> !model.halos().get(index).isPlacedByImages())
                .mapToObj(index -> "Only " + holderOf(model.halos().get(index)) + " places halo " + (index + 1)
                        + ", so that center is no result of lensing, and has no offset.")
                .toList();
    }

    /** Of the halos whose central galaxy is among the members; a note names the others. */
    private List<String> darkPeaks(MassModel model) {
        List<String> lines = new ArrayList<>();
        for (int index = 0; index < model.halos().size(); index++) {
            Optional<DarkPeak> dark = model.halos().get(index).dark().filter(DarkPeak::galaxyListed);
            if (dark.isPresent()) {
                lines.add("The dark peak of halo " + (index + 1) + " lies " + words().galaxyOffset(dark.get()) + ".");
            }
        }
        return lines;
    }

    private static String searched(List<Suggestion> suggestions) {
        List<Suggestion> convincing =
                suggestions.stream().filter(Suggestion::isConvincing).toList();
        long images = convincing.stream()
                .filter(suggestion -> suggestion.system().isPresent())
                .count();
        return convincing.isEmpty()
                ? "The picture shows no convincing missing image or new system."
                : Text.format(
                        "The picture shows convincing candidates for %s and %s; the fit uses none of them.",
                        Text.count(images, "missing image"), Text.count(convincing.size() - images, "new system"));
    }

    /** From the nearest halo; empty without a mark or a halo. */
    private List<String> markOffset() {
        if (report.halos().isEmpty() || report.mark().isEmpty()) {
            return List.of();
        }
        Point mark = report.mark().get();
        MassModel model = report.halos().get();
        Halo nearest = model.nearest(mark);
        if (!nearest.isPlacedByImages()) {
            return List.of();
        }
        return List.of("The mark lies " + words().distance(mark, nearest.center()) + " from halo "
                + (model.halos().indexOf(nearest) + 1)
                + nearest.ellipses()
                        .map(errors -> Text.format(", or %.1f σ", errors.sigmasTo(mark)))
                        .orElse("") + ".");
    }

    private String howMany() {
        int count = report.halos().map(model -> model.halos().size()).orElse(0);
        String halos = NUMBERS.get(count) + (count == 1 ? " halo" : " halos");
        if (report.halos().filter(model -> model.fit().asCounted()).isPresent()) {
            return halos + ", as halo_count asks. " + leftToItself();
        }
        if (count > 1
                && !report.verdict().isMerging()
                && !report.catalog().cluster().parts(GivenPart.Kind.HALO).isEmpty()) {
            return halos + ", with those that you placed. The images themselves call for no strong second one.";
        }
        return switch (report.verdict().state()) {
            case UNCHECKED -> "";
            case UNDECIDED, GROUPS_APART, HIDDEN_HALO, SECOND_GALAXY_OPEN -> leftToItself();
            case SECOND_HALO_OPEN -> "One halo fits, but these images could not have shown a second.";
            case SINGLE -> halos + ", with no sign of a merger.";
            case PROBABLY_SINGLE -> "One halo fits, though these images could have missed a second at a few places.";
            case LOPSIDED -> halos + ", but a lopsided one.";
            case MAY_BE_MERGING -> halos + UNPLACED_MASS + ": the cluster may be merging.";
            case MERGING ->
                halos + (report.halos().orElseThrow().hasMassWithoutCenter() ? UNPLACED_MASS : "")
                        + ": the cluster is merging.";
        };
    }

    /** The state, in words that do not count the halos. */
    private String leftToItself() {
        return switch (report.verdict().state()) {
            case UNCHECKED, UNDECIDED -> "These few images cannot tell one halo from several.";
            case GROUPS_APART -> "The systems lie in groups that are far apart: the cluster may be merging.";
            case HIDDEN_HALO -> "These options hide a second halo.";
            case SECOND_HALO_OPEN -> "These images can neither show a second halo nor rule one out.";
            case SECOND_GALAXY_OPEN ->
                "Another bright galaxy may have a halo of its own, which these images neither show nor rule out.";
            case SINGLE -> "Left to itself, the fit finds no sign of a merger.";
            case PROBABLY_SINGLE -> "Left to itself, the fit finds one, but could have missed a second.";
            case LOPSIDED -> "Left to itself, the fit finds one lopsided halo.";
            case MAY_BE_MERGING -> "Left to itself, the fit finds that the cluster may be merging.";
            case MERGING -> "Left to itself, the fit finds the cluster merging.";
        };
    }

    private String whichToQuote(MethodResult result) {
        if (Verdict.isHeldInPlace(result)) {
            return "No center is safe to quote: only "
                    + holderOf(report.halos().orElseThrow().halos().get(0)) + " places the main halo.";
        }
        return switch (report.verdict().state()) {
            case UNCHECKED ->
                "The " + Text.key(result.method()) + " center assumes one halo; no halo fit checked that.";
            case UNDECIDED, GROUPS_APART, SECOND_HALO_OPEN, HIDDEN_HALO -> "No center is safe to quote.";
            case SECOND_GALAXY_OPEN, MAY_BE_MERGING, MERGING ->
                "Quote the halo fit, a mass model: it alone allows for more than one center.";
            case SINGLE, PROBABLY_SINGLE, LOPSIDED ->
                result.method() == Method.FSQ
                        ? "Quote the FSQ center: it needs no mass model, and the halo fit agrees with it."
                        : "Quote the halo fit, a mass model: " + whyNotTheFsq();
        };
    }

    private String whyNotTheFsq() {
        Optional<MethodResult> fsq = report.result(Method.FSQ);
        if (fsq.isEmpty()) {
            return "it uses every system.";
        }
        if (fsq.get().estimate().isEmpty()) {
            return "the quads are too few for the FSQ.";
        }
        return fsq.get().status() == Status.OK
                ? "it is more precise here than the FSQ center, which agrees with it."
                : "the FSQ center has warnings.";
    }

    private String offset(MethodResult result) {
        MethodResult base = quoted().orElseThrow();
        if (base.method() == result.method()) {
            return "";
        }
        return "; "
                + words().distance(
                                result.estimate().orElseThrow().center(),
                                base.estimate().orElseThrow().center()) + " from " + nameOf(base.method());
    }

    private static String nameOf(Method method) {
        return method.assumesOneCenter() ? Text.key(method) : "halo 1";
    }

    private Optional<MethodResult> quoted() {
        return report.verdict().quoted();
    }

    private CenterText words() {
        return new CenterText(report.catalog());
    }
}
