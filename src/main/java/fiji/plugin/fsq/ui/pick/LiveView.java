package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.draw.Layer;
import fiji.plugin.fsq.draw.ReportOverlay;
import fiji.plugin.fsq.job.PickDrawing;
import ij.ImagePlus;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/** Keeps an image's overlay up with a draft: the symbols at once, the center and the δ map from another thread. */
final class LiveView {
    private final LatestWork work = new LatestWork();
    private final ImagePlus image;
    private final Runnable onResult;
    private Optional<CatalogDraft> shown = Optional.empty();
    private Optional<PickDrawing> latest = Optional.empty();
    private Optional<String> failure = Optional.empty();
    private boolean current = true;

    LiveView(ImagePlus image, Runnable onResult) {
        this.image = image;
        this.onResult = onResult;
    }

    Optional<PickDrawing> latest() {
        return latest;
    }

    /** Why the last analysis gave no report. */
    Optional<String> failure() {
        return failure;
    }

    /** Whether the latest analysis is of the draft that is shown. */
    boolean isCurrent() {
        return current;
    }

    void show(CatalogDraft draft, Set<Layer> layers, boolean dragging) {
        if (draft.isEmpty()) {
            clear();
            return;
        }
        shown = Optional.of(draft);
        current = false;
        PickDrawing.show(image, draft, latest);
        Function<Progress, Runnable> analysis = progress -> analyze(draft, layers, progress);
        if (dragging) {
            work.follow(analysis);
        } else {
            work.replace(analysis);
        }
    }

    /** Takes away what this view drew. What Find Center drew on an image without picks stays. */
    void clear() {
        stop();
        shown.ifPresent(unused -> ReportOverlay.replace(image, List.of()));
        shown = Optional.empty();
        latest = Optional.empty();
        failure = Optional.empty();
        current = true;
    }

    void stop() {
        work.cancel();
    }

    private Runnable analyze(CatalogDraft draft, Set<Layer> layers, Progress progress) {
        try {
            PickDrawing drawing = PickDrawing.of(image, draft, layers, progress);
            return () -> accept(draft, Optional.of(drawing), Optional.empty());
        } catch (CancellationException stale) {
            throw stale;
        } catch (RuntimeException e) {
            // An earlier center must not stay up as if it were this draft's.
            String message = e instanceof FsqException ? e.getMessage() : FsqException.fault(e);
            return () -> accept(draft, Optional.empty(), Optional.of(message));
        }
    }

    private void accept(CatalogDraft analyzed, Optional<PickDrawing> drawing, Optional<String> problem) {
        latest = drawing;
        failure = problem;
        current = shown.equals(Optional.of(analyzed));
        if (image.getWindow() != null) {
            shown.ifPresent(draft -> PickDrawing.show(image, draft, latest));
            onResult.run();
        }
    }
}
