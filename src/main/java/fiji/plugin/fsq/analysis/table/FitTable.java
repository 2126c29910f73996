package fiji.plugin.fsq.analysis.table;

import fiji.plugin.fsq.analysis.StatedCenter;
import fiji.plugin.fsq.analysis.TableLayout;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.halo.fit.HaloFit;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.measure.LeftOutImages;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.lens.Cosmology;
import java.util.Optional;
import java.util.stream.Stream;

/** fit.csv: one row that says what was fitted, and how well. */
final class FitTable {
    private FitTable() {}

    static Table of(Catalog catalog, MassModel model) {
        StatedCenter main = new StatedCenter(catalog, model.halos().get(0).center(), Optional.empty());
        Cosmology stated = model.plane().cosmology();
        LeftOutImages leftOut = model.leftOut();
        return new TableLayout<HaloFit>()
                .number("systems", fit -> model.reviews().size())
                .number("images", fit -> fit.images().positions().size())
                .number("members", fit -> model.members().size())
                .number("left_out_median_arcsec", fit -> main.arcsec(leftOut.median()))
                .number("left_out_rms_arcsec", fit -> main.arcsec(leftOut.rms()))
                .number("left_out_in68", fit -> leftOut.shareIn68())
                .text("unit", fit -> Text.key(catalog.frame().unit()))
                .number("left_out_median", fit -> leftOut.median())
                .number("left_out_rms", fit -> leftOut.rms())
                .number("constraints", HaloFit::constraints)
                .number("components", fit -> model.smoothParts().components().size())
                .number("rival_models", HaloFit::rivalCount)
                .number("ln_evidence", fit -> -fit.evidenceCost() / 2)
                .number("lens_redshift", fit -> catalog.cluster().redshift().orElse(Double.NaN))
                .number("h0", fit -> model.hubble().map(Interval::value).orElse(stated.hubble()))
                .bounds("h0_low", "h0_high", fit -> model.hubble())
                .number("omega_m", fit -> stated.omegaMatter())
                .table(Stream.of(model.fit()));
    }
}
