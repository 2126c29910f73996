package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.analysis.finding.SystemFlag;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.catalog.edit.ImageRef;
import fiji.plugin.fsq.draw.graphic.SystemGraphics;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.job.live.PickForecast;
import fiji.plugin.fsq.lens.LensPlane;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the panel says of the picks, and of the next click. */
final class PanelText {
    static final String NO_IMAGE = "Open a picture first: Plugins > FSQ > Open Observation..., or Open Sample.";

    private PanelText() {}

    /** What the next click will do. */
    static String prompt(Picker picker) {
        if (picker.draft().isEmpty()) {
            return "Nothing can be picked on this image now; see above.";
        }
        return switch (picker.mode()) {
            case IMAGES -> nextImage(picker);
            case MARK -> "Click the point to compare the center with, such as the brightest galaxy.";
            case MEMBERS -> "Click a galaxy to make it a member, or a member to remove it. Esc ends this.";
            case MAGNIFICATION -> "Click anywhere on the picture to get the magnification there. Esc ends this.";
        };
    }

    private static String nextImage(Picker picker) {
        if (!PickTool.isChosen()) {
            return "To click or drag images, choose Plugins > FSQ > Pick Quads, or its tool.";
        }
        CatalogDraft draft = picker.draft().orElseThrow();
        PickForecast forecast = picker.view().forecast();
        boolean beyondPicture =
                !forecast.places().isEmpty() && forecast.places().stream().noneMatch(PickForecast.Place::onPicture);
        if (!forecast.rois().isEmpty() && !beyondPicture && picker.selected().isPresent()) {
            return hint(picker.selected().get().system(), forecast);
        }
        ImageRef next = draft.next();
        if (next.index() > 0) {
            return "System " + next.system() + likelyRedshift(next.system(), forecast) + " has "
                    + Text.count(next.index(), "image") + ". Click its next one"
                    + (next.index() > 1 ? ", or press Enter to close it." : ".");
        }
        return draft.catalog().systems().isEmpty()
                ? "Click the four images of one source, in any order."
                : "Click an image of another source to start system " + next.system() + ", or drag one to move it.";
    }

    static String lensRedshift(Picker picker) {
        OptionalDouble own = picker.draft()
                .map(draft -> draft.catalog().cluster().redshift())
                .orElse(OptionalDouble.empty());
        return picker.options()
                .text(CenterOptions.LENS_REDSHIFT)
                .orElse(own.isPresent() ? Text.significant(own.getAsDouble(), 6) : "");
    }

    /** The arcsec in a pixel, wherever that is known from. */
    static String pixelScale(Picker picker) {
        Point middle = new Point(picker.image().getWidth() / 2.0, picker.image().getHeight() / 2.0);
        return picker.placement()
                .map(placement -> {
                    Frame frame = placement.catalog().frame();
                    double unitsPerPixel = frame.takesScale()
                            ? 1
                            : Affine.tangentTo(placement::toCatalog, middle, 1).scale();
                    OptionalDouble arcsec = frame.arcsecPerUnit(placement.toCatalog(middle));
                    return arcsec.isPresent() ? Text.significant(arcsec.getAsDouble() * unitsPerPixel, 4) : "";
                })
                .orElse("");
    }

    /** Its own, with ~ for an estimate; or with an interval, the model's. */
    static String redshift(ImageSystem system, PickForecast forecast) {
        return system.redshift().isPresent()
                ? (system.photometric() ? "~" : "")
                        + Measurement.text(system.redshift().getAsDouble(), system.redshiftError())
                : modelRedshift(system.name(), forecast).orElse("");
    }

    private static String hint(String system, PickForecast forecast) {
        if (forecast.places().isEmpty()) {
            return "The other images of " + system + " should lie on the tracks. Click one.";
        }
        return "System " + system + likelyRedshift(system, forecast) + " may have "
                + Text.count(forecast.places().size(), "more image") + ". Click in brackets, or a cutout, to add one.";
    }

    private static String likelyRedshift(String system, PickForecast forecast) {
        return modelRedshift(system, forecast)
                .map(redshift -> " at z ≈ " + redshift)
                .orElse("");
    }

    private static Optional<String> modelRedshift(String system, PickForecast forecast) {
        return Optional.ofNullable(forecast.redshifts().get(system)).map(Interval::text);
    }

    /** The model's redshifts stop at a limit. An interval that reaches it tells only its lower end. */
    static String suggestedRedshift(Interval redshift) {
        if (redshift.high() < LensPlane.FARTHEST) {
            return "z ≈ " + redshift.text();
        }
        return redshift.low() < LensPlane.FARTHEST
                ? "z above " + Text.significant(redshift.low(), 2)
                : "No redshift fits";
    }

    /** Those that Find Center was given, which still hold. */
    private static String options(Picker picker) {
        Map<String, String> shown = new LinkedHashMap<>(picker.options().given());
        shown.computeIfPresent(CenterOptions.MEMBERS.name(), (name, path) -> path.replaceFirst(".*[/\\\\]", ""));
        return shown.entrySet().stream()
                .map(option -> option.getKey() + "=" + option.getValue())
                .collect(Collectors.joining(" "));
    }

    /** Which image the panel is about, and whether its picks are safe. */
    static String state(Picker picker) {
        return picker.image().getTitle()
                + (picker.session().isUnsaved() ? ": not saved yet" : "")
                + (picker.isBusy() ? " (updating)" : "")
                + (picker.options().given().isEmpty() ? "" : ", with " + options(picker));
    }

    /** Where a quad's arrival order comes from, and what is doubted. */
    static String remarks(SystemResult result) {
        return Stream.concat(Stream.of(order(result)), result.flags().stream().map(PanelText::flag))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static String order(SystemResult result) {
        return result.quad()
                .map(quad -> switch (quad.basis()) {
                            case GIVEN -> "set";
                            case DELAYS -> "delays";
                            case PARITIES -> "parities";
                            case INFERRED -> "inferred";
                        }
                        + (SystemGraphics.isDoubtful(result) ? "?" : ""))
                .orElse("");
    }

    private static String flag(SystemFlag flag) {
        return switch (flag) {
            case STRAY -> "stray";
            // The order has its question mark already.
            case DOUBTFUL_ORDER -> "";
            case KNOT -> "knot";
            case DEGENERATE -> "degenerate";
            case DOUBTFUL_IMAGE -> "image?";
            case DOUBTFUL_REDSHIFT -> "redshift?";
        };
    }
}
