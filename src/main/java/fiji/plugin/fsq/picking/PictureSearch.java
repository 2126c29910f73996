package fiji.plugin.fsq.picking;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Suggestion;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.photometry.ImageMatcher;
import fiji.plugin.fsq.picture.open.PictureGalaxies;
import fiji.plugin.fsq.picture.open.PictureLight;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.Placement;
import ij.ImagePlus;
import java.lang.ref.SoftReference;
import java.util.List;

/** Looks on an image for what a report's catalog lacks. Call it off the event thread; it changes nothing. */
public final class PictureSearch {
    public static final String SCORE_MEANING = Suggestion.SCORE_MEANING;
    public static final String NOTHING_CONVINCING =
            "Nothing on the picture makes a convincing new system. More systems, redshifts or members would sharpen the search.";

    private static final String PROPERTY = "fsq.pictureSearch";
    private static final double CUTOUT_RADIUS_ARCSEC = 1.5;
    private static final double LEAST_CUTOUT_RADIUS_PX = 10;

    /** The sources as one fit has traced them, which serve every system that is selected until the next fit. */
    private record Traced(MassModel model, ImageMatcher matcher) {}

    /** It is dropped where memory runs short. */
    private record Kept(ImagePlus image, SoftReference<Traced> traced) {}

    private PictureSearch() {}

    /** Place by place, the best first. */
    public static List<Proposal> missingImages(ImagePlus image, Report report, String system, Progress progress) {
        return proposals(matcher(image, report, progress).missingImages(system), image, report);
    }

    /** The best first. */
    public static List<Proposal> newSystems(
            ImagePlus image, Report report, List<Proposal> rejected, Progress progress) {
        Placement placement = Observation.of(image).locate(report.catalog());
        List<List<Point>> unwanted = rejected.stream()
                .map(proposal ->
                        proposal.pixels().stream().map(placement::toCatalog).toList())
                .toList();
        return proposals(matcher(image, report, progress).newSystems(unwanted, progress), image, report);
    }

    /** Half the side of a cutout that shows an image with a little of its surroundings. */
    public static double cutoutRadiusPx(ImagePlus image, Report report) {
        return Math.max(
                LEAST_CUTOUT_RADIUS_PX,
                CUTOUT_RADIUS_ARCSEC / PictureLight.of(image, report.catalog()).arcsecPerPixel());
    }

    private static ImageMatcher matcher(ImagePlus image, Report report, Progress progress) {
        MassModel model = report.halos()
                .orElseThrow(
                        () -> new FsqException(
                                "The search needs a mass model, and the systems are too few for one. Click more images first."));
        Traced traced =
                image.getProperty(PROPERTY) instanceof Kept kept && kept.image == image ? kept.traced.get() : null;
        if (traced == null || traced.model != model) {
            traced = new Traced(
                    model,
                    new ImageMatcher(
                            PictureGalaxies.measure(image, PictureLight.of(image, report.catalog()), progress),
                            model,
                            progress));
            image.setProperty(PROPERTY, new Kept(image, new SoftReference<>(traced)));
        }
        return traced.matcher;
    }

    private static List<Proposal> proposals(List<Suggestion> suggestions, ImagePlus image, Report report) {
        Placement placement = Observation.of(image).locate(report.catalog());
        return suggestions.stream()
                .map(found -> new Proposal(
                        found.system(),
                        found.place(),
                        found.positions().stream().map(placement::toPixel).toList(),
                        found.redshift(),
                        found.score(),
                        found.isConvincing()))
                .toList();
    }
}
