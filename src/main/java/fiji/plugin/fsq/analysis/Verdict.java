package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A report in a few lines that could go into a paper. */
final class Verdict {
    private static final List<String> NUMBERS = List.of("No", "One", "Two", "Three", "Four", "Five", "Six");
    /** The FSQ needs no mass model, which is worth an ellipse this much larger. */
    private static final double WORTH_OF_NO_MODEL = 1.5;

    private final Report report;
    private final Lengths lengths;
    private final Optional<MethodResult> quoted;

    Verdict(Report report) {
        this.report = report;
        lengths = new Lengths(report.catalog());
        quoted = chooseQuoted();
    }

    Optional<MethodResult> quoted() {
        return quoted;
    }

    List<String> lines() {
        if (quoted.isEmpty()) {
            return List.of("No center: these images are too few, or do not suit the chosen methods.");
        }
        List<String> lines = new ArrayList<>(List.of((howMany() + " " + whichToQuote(quoted.get())).strip()));
        lines.addAll(describe(quoted.get()));
        report.results().stream()
                .filter(result -> result.method() != quoted.get().method())
                .forEach(result -> lines.addAll(describe(result)));
        report.halos().ifPresent(found -> report.mark().ifPresent(mark -> lines.add(markOffset(found, mark))));
        return lines;
    }

    private String markOffset(HaloResult found, Point mark) {
        HaloEstimate nearest = found.nearest(mark);
        return "The mark lies " + distance(mark, nearest.center()) + " from halo "
                + (found.halos().indexOf(nearest) + 1)
                + nearest.ellipses()
                        .map(errors -> Text.format(", or %.1f σ", errors.sigmasTo(mark)))
                        .orElse("") + ".";
    }

    private Optional<MethodResult> chooseQuoted() {
        Optional<MethodResult> halos = found(Method.HALOS);
        if (halos.isEmpty()) {
            return report.headline();
        }
        return found(Method.FSQ)
                .filter(fsq -> fsq.status() == Status.OK && size(fsq) <= WORTH_OF_NO_MODEL * size(halos.get()))
                .or(() -> halos);
    }

    private Optional<MethodResult> found(Method method) {
        return report.results().stream()
                .filter(result -> result.method() == method && result.estimate().isPresent())
                .findFirst();
    }

    private static double size(MethodResult result) {
        return result.estimate()
                .flatMap(Estimate::ellipses)
                .map(errors -> errors.at68().meanRadius())
                .orElse(Double.POSITIVE_INFINITY);
    }

    private String howMany() {
        if (report.halos().isEmpty()) {
            return "";
        }
        HaloResult result = report.halos().get();
        if (result.merging().isEmpty()) {
            return result.fit().canTellHalosApart()
                    ? "These options hide a second halo."
                    : "These few images cannot tell one halo from several.";
        }
        int count = result.halos().size();
        String halos = NUMBERS.get(count) + (count == 1 ? " halo" : " halos");
        if (!result.isMerging()
                && report.findings().stream().anyMatch(finding -> finding.kind() == FindingKind.LOPSIDED)) {
            return halos + ", but a lopsided one.";
        }
        if (!result.isMerging()) {
            return halos + (count == 1 ? ", with no sign of a merger." : ", as asked, but no sign of a merger.");
        }
        return halos
                + (result.fit().massOutside().isEmpty() ? "" : ", and more mass whose center the images do not fix")
                + (count == 1 ? ": the cluster may be merging." : ": the cluster is merging.");
    }

    private String whichToQuote(MethodResult result) {
        if (report.halos().isEmpty()) {
            return "The " + Text.key(result.method()) + " center assumes one halo; no halo fit checked that.";
        }
        HaloResult halos = report.halos().get();
        if (halos.merging().isEmpty()) {
            return "No center is safe to quote.";
        }
        if (halos.isMerging()) {
            return "Quote the halo fit, a mass model: it alone allows for more than one center.";
        }
        if (result.method() == Method.FSQ) {
            return "Quote the FSQ center: it needs no mass model, and the halo fit agrees with it.";
        }
        return "Quote the halo fit, a mass model: "
                + found(Method.FSQ)
                        .map(fsq -> fsq.status() == Status.OK
                                ? "it is more precise here than the FSQ, which needs none and agrees."
                                : "the FSQ center has warnings.")
                        .orElse(
                                report.settings().methods().contains(Method.FSQ)
                                        ? "the quads are too few for the FSQ."
                                        : "it uses every system.");
    }

    private List<String> describe(MethodResult result) {
        if (result.estimate().isEmpty()) {
            return List.of(Text.key(result.method()) + ": no center, from " + usable(result.method()) + ".");
        }
        Estimate estimate = result.estimate().get();
        String from = ", from " + Text.count(result.systemsUsed(), noun(result.method()));
        if (result.method() != Method.HALOS) {
            return List.of(Text.key(result.method()) + ": " + place(estimate.center(), estimate.ellipses()) + from
                    + offset(result) + ".");
        }
        HaloResult found = report.halos().orElseThrow();
        List<String> lines = new ArrayList<>();
        for (HaloEstimate halo : found.halos()) {
            String rest = lines.isEmpty()
                    ? from + offset(result)
                    : Text.format("; %.0f%% as strong, ", 100 * halo.halo().share())
                            + distance(halo.center(), estimate.center()) + " from halo 1";
            lines.add("halo " + (lines.size() + 1) + ": " + place(halo.center(), halo.ellipses()) + rest + ".");
        }
        return lines;
    }

    private String usable(Method method) {
        long count = report.systems().stream()
                .filter(system -> system.used() && SystemSelection.canUse(method, system.system()))
                .count();
        return Text.count(count, noun(method));
    }

    private static String noun(Method method) {
        return method == Method.FSQ || method == Method.WITT ? "quad" : "system";
    }

    private String offset(MethodResult result) {
        MethodResult base = quoted.orElseThrow();
        return base.method() == result.method()
                ? ""
                : "; "
                        + distance(
                                result.estimate().orElseThrow().center(),
                                base.estimate().orElseThrow().center()) + " from "
                        + (base.method() == Method.HALOS ? "halo 1" : Text.key(base.method()));
    }

    private String distance(Point one, Point other) {
        return lengths.format(one, one.distanceTo(other));
    }

    private String place(Point center, Optional<ErrorEllipses> ellipses) {
        String position = report.catalog()
                .frame()
                .sky()
                .map(sky -> sky.toSky(center))
                .map(sky -> Text.format("RA %.6f°, Dec %.6f°", sky.raDeg(), sky.decDeg()))
                .orElse(Text.format("x %.2f, y %.2f", center.x(), center.y()));
        return position
                + ellipses.map(errors -> " ± "
                                + lengths.format(
                                        center, errors.at68().a(), errors.at68().b()) + " at 68%")
                        .orElse(", with no error");
    }
}
