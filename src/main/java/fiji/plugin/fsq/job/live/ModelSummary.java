package fiji.plugin.fsq.job.live;

import fiji.plugin.fsq.analysis.HaloTable;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.finding.CenterText;
import fiji.plugin.fsq.analysis.table.ModelTables;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Target;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.posterior.EnclosedMass;
import fiji.plugin.fsq.halo.posterior.Halo;
import fiji.plugin.fsq.halo.posterior.MagnifiedTarget;
import fiji.plugin.fsq.halo.posterior.MassModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The masses of a halo fit, with their intervals. They take a moment, on any thread.
 *
 * @param einsteinRadius as a sentence
 */
public record ModelSummary(List<HaloMass> halos, String einsteinRadius, double sourceRedshift) {
    /** With all mass within {@link HaloTable#MASS_RADIUS_KPC} of its center, if that is measured. Halos count from 1. */
    public record HaloMass(int number, Halo halo, Optional<EnclosedMass> mass) {}

    public ModelSummary {
        halos = List.copyOf(halos);
    }

    public static ModelSummary of(Report report, Progress progress) {
        MassModel model = report.halos().orElseThrow();
        List<HaloMass> halos = new ArrayList<>();
        for (Halo halo : model.halos()) {
            progress.update("Weighing the halos", 0);
            halos.add(new HaloMass(
                    halos.size() + 1, halo, EnclosedMass.within(model, halo.center(), HaloTable.MASS_RADIUS_KPC)));
        }
        progress.update("Tracing the critical curves", 0);
        return new ModelSummary(
                halos, einsteinRadius(report, model), model.maps().sourceRedshift());
    }

    /** In sentences, what the lens does to a source of the maps' redshift that is seen at this position of the report's catalog. */
    public static String magnificationAt(Report report, Point position) {
        MassModel model = report.halos().orElseThrow();
        MagnifiedTarget target = MagnifiedTarget.of(model, List.of(new Target("", position, OptionalDouble.empty())))
                .get(0);
        return Text.format(
                        "At %s, a source at z = %s has %s. It is seen as %s. %s",
                        new CenterText(report.catalog()).position(position),
                        Text.significant(target.redshift(), 4),
                        target.magnification().text(),
                        Text.count(target.images(), "image"),
                        new ModelTables(report, model).caveat(target))
                .strip();
    }

    private static String einsteinRadius(Report report, MassModel model) {
        if (!model.hasSourceRedshift()) {
            return "Masses and the Einstein radius need the redshift of at least one system.";
        }
        OptionalDouble arcsec =
                report.catalog().frame().arcsecPerUnit(model.halos().get(0).center());
        String source = "For a source at z = " + Text.significant(model.maps().sourceRedshift(), 4);
        return model.maps()
                        .einsteinRadius()
                        .map(radius -> source + ", the Einstein radius is "
                                + radius.times(arcsec.orElse(1)).text()
                                + (arcsec.isPresent() ? " arcsec." : " pixels."))
                        .orElse(source + ", no critical curve closes, so there is no Einstein radius.")
                + (model.isPhysical() ? "" : " Masses need the cluster's redshift and the picture's scale.");
    }
}
