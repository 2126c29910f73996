package fiji.plugin.fsq.job.live;

import fiji.plugin.fsq.analysis.CenterText;
import fiji.plugin.fsq.analysis.HaloTable;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.table.TargetTable;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Target;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.EnclosedMass;
import fiji.plugin.fsq.halo.measure.MagnifiedTarget;
import fiji.plugin.fsq.halo.measure.MassModel;
import java.util.List;
import java.util.OptionalDouble;

/** The halos' masses and the Einstein radius, in sentences with their intervals. They take a moment, on any thread. */
public record ModelSummary(String text, double sourceRedshift) {
    private static final double MASS_UNIT_MSUN = 1e13;

    public static ModelSummary of(Report report, Progress progress) {
        MassModel model = report.halos().orElseThrow();
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < model.halos().size(); index++) {
            progress.update("Weighing the halos", 0);
            int number = index + 1;
            EnclosedMass.within(model, model.halos().get(index).center(), HaloTable.MASS_RADIUS_KPC)
                    .map(mass -> mass.interval().times(1 / MASS_UNIT_MSUN).text())
                    .ifPresent(mass -> text.append("Halo " + number + " holds " + mass + " × 10¹³ M☉ within "
                            + Text.significant(HaloTable.MASS_RADIUS_KPC, 3) + " kpc.\n"));
        }
        progress.update("Tracing the critical curves", 0);
        return new ModelSummary(
                text + einsteinRadius(report, model), model.maps().sourceRedshift());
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
                        TargetTable.caveat(model, target))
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
                        .orElse(source + ", the lens has no critical curve, and so no Einstein radius.")
                + (model.isPhysical() ? "" : " Masses need the cluster's redshift and the picture's scale.");
    }
}
