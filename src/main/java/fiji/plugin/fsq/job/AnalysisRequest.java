package fiji.plugin.fsq.job;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.MemberOffer;
import fiji.plugin.fsq.analysis.MemberSource;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.analysis.SourceOptions;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.io.catalog.ClusterLists;
import fiji.plugin.fsq.photometry.ImageMatcher;
import fiji.plugin.fsq.photometry.Picture;
import fiji.plugin.fsq.picture.open.PictureGalaxies;
import fiji.plugin.fsq.picture.open.PictureLight;
import fiji.plugin.fsq.picture.place.AlignOptions;
import fiji.plugin.fsq.picture.place.Observation;
import java.util.List;
import java.util.Optional;

/**
 * The one way from a door's catalog to its report. It adds the members, the targets and the parts that the settings ask for.
 *
 * @param catalog already placed on the picture, if there is one, since a list may need the picture's WCS
 */
public record AnalysisRequest(Catalog catalog, Settings settings, Optional<Observation> picture) {
    /** The catalog as it is analyzed. */
    public Catalog completed(Progress progress) {
        progress.update("Reading", 0);
        Catalog listed = ClusterLists.addTo(
                AlignOptions.scaleAlone(settings.values()).map(this::scaled).orElse(catalog), settings);
        return members().picture() ? withPictureMembers(listed, progress) : listed;
    }

    /** The picture's members, if the halo fit is to run and nobody has chosen any. */
    public Optional<MemberOffer> offer(Progress progress) {
        return picture.isPresent() && settings.fitsHalos() && members().leavesOpen(catalog.cluster())
                ? Optional.of(bare -> withAnyPictureMembers(bare, progress))
                : Optional.empty();
    }

    private MemberSource members() {
        return settings.values().get(CenterOptions.MEMBERS);
    }

    private Optional<Catalog> withAnyPictureMembers(Catalog bare, Progress progress) {
        try {
            return Optional.of(withPictureMembers(bare, progress));
        } catch (FsqException noGalaxies) {
            // Nobody asked for them, and a picture may well be a blank canvas.
            return Optional.empty();
        }
    }

    private Catalog scaled(double arcsecPerPixel) {
        return catalog.frame().takesScale()
                ? catalog.inFrame(Frame.pixelsOf(arcsecPerPixel), point -> point)
                : catalog.withWarning(
                        "pixel_scale is not used, since the catalog's own unit or a WCS gives the scale.");
    }

    private Catalog withPictureMembers(Catalog listed, Progress progress) {
        Picture light = light(listed, "members=picture");
        List<MemberGalaxy> members = PictureGalaxies.measure(
                        picture.orElseThrow().image(), light, progress)
                .withListed();
        long found = members.stream()
                .filter(member -> member.origin() == MemberGalaxy.Origin.PICTURE)
                .count();
        String note = Text.format(
                "Members: %d found on %s%s.%s",
                found,
                light.title(),
                found < members.size() ? " that the list lacks" : "",
                light.bands().size() > 1 ? "" : " It has no colors, so some are field galaxies.");
        return listed.withCluster(listed.cluster().withMembers(members)).withNote(note);
    }

    private Picture light(Catalog placed, String option) {
        return PictureLight.of(
                picture.orElseThrow(() ->
                                new UsageException(option + " needs the observation. Name it with the option image."))
                        .image(),
                placed);
    }

    /** Refuses an option that needs both, before anything is fitted. */
    private void requireModelAndPicture(Catalog placed, String option) {
        if (!settings.fitsHalos()) {
            throw new UsageException(option + " needs the halo fit. Add halos to method, or leave method out.");
        }
        light(placed, option);
    }

    public Report run(Progress progress) {
        Catalog completed = completed(progress);
        if (settings.values().isGiven(SourceOptions.RECONSTRUCT)) {
            SourceOptions.systemsOf(completed, settings.values());
            requireModelAndPicture(completed, "reconstruct");
        }
        if (!settings.values().get(CenterOptions.SUGGEST)) {
            return Analysis.run(completed, settings, offer(progress), progress);
        }
        requireModelAndPicture(completed, "suggest");
        Report report = Analysis.run(completed, settings, offer(progress), progress);
        return report.withSuggestions(report.halos()
                .map(model -> new ImageMatcher(
                                PictureGalaxies.measure(
                                        picture.orElseThrow().image(), light(completed, "suggest"), progress),
                                model,
                                progress)
                        .all(progress))
                .orElse(List.of()));
    }
}
