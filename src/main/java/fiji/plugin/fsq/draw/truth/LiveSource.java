package fiji.plugin.fsq.draw.truth;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.draw.ReportOverlay;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.LensSolver;
import fiji.plugin.fsq.lens.PointImage;
import fiji.plugin.fsq.lens.SourceImages;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.MockPictureOptions;
import fiji.plugin.fsq.simulation.MockTruth;
import ij.ImagePlus;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A point source behind a simulated cluster, whose images follow it on the cluster's picture. */
public final class LiveSource {
    /** The groups of its ROIs. */
    public static final String LENS = "lens";

    public static final String SOURCE = "source";

    private static final String PROPERTY = "fsq.source";
    private static final int MOST_DELAYS_TOLD = 6;

    private final ImagePlus image;
    private final ReportOverlay overlay;
    private final LensSolver solver;
    private final double efficiency;
    private final double daysPerSquareUnit;

    private LiveSource(ImagePlus image, ReportOverlay overlay, MockCluster cluster, double redshift) {
        this.image = image;
        this.overlay = overlay;
        solver = cluster.solver();
        efficiency = cluster.truth().plane().efficiency(redshift);
        daysPerSquareUnit = cluster.truth().plane().daysPerSquareUnit(redshift);
    }

    /** Draws the lens's curves and center, and the source, with {@link MockPictureOptions}. */
    public static void addTo(ImagePlus image, MockCluster cluster, OptionValues options) {
        double redshift = options.get(MockPictureOptions.SOURCE_REDSHIFT);
        MockTruth truth = cluster.truth();
        ReportOverlay overlay = new ReportOverlay(image, Observation.of(image).locate(cluster.catalog()));
        ReportOverlay.replace(image, LENS, overlay.rois(TruthGraphics.lens(cluster, redshift, overlay.view())));
        LiveSource source = new LiveSource(image, overlay, cluster, redshift);
        image.setProperty(PROPERTY, source);
        source.moveTo(options.find(MockPictureOptions.SOURCE)
                .orElse(cluster.survey().sources().stream()
                        .min(Comparator.comparingDouble(
                                quad -> Math.abs(truth.plane().efficiency(quad.redshift()) - source.efficiency)))
                        .orElseThrow()
                        .source()));
    }

    /** Empty for any other image, and once the picture was cropped or turned. */
    public static Optional<LiveSource> of(ImagePlus image) {
        return image.getProperty(PROPERTY) instanceof LiveSource source
                        && Observation.of(image).change().equals(Optional.of(Affine.IDENTITY))
                ? Optional.of(source)
                : Optional.empty();
    }

    /** Takes FITS pixels, redraws the images, and returns a line about them. It is quick enough for the event thread. */
    public synchronized String moveTo(Point pixel) {
        SourceImages solution = solver.solve(pixel, efficiency);
        ReportOverlay.replace(image, SOURCE, overlay.rois(TruthGraphics.source(solution, overlay.view())));
        List<PointImage> images = solution.images();
        List<String> delays = images.stream()
                .skip(1)
                .map(late -> Text.significant(
                        daysPerSquareUnit * (late.arrivalTime() - images.get(0).arrivalTime()), 4))
                .toList();
        return Text.count(images.size(), "image")
                + (solution.isComplete() ? "" : ", and some unresolved")
                + (delays.isEmpty() ? "" : "; days after the first: " + Text.someOf(delays, MOST_DELAYS_TOLD));
    }
}
