package fiji.plugin.fsq.analysis.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.OwnLens;
import fiji.plugin.fsq.halo.measure.FittedMember;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.lens.TruncatedSphere;
import org.junit.jupiter.api.Test;

class MemberTableTest {
    // For a cluster at z = 0.4, by astropy's FlatLambdaCDM(70, 0.3).
    private static final double KPC_PER_ARCSEC = 5.37293;
    private static final double G_KPC_KM2_PER_S2_MSUN = 4.30091727e-6;

    private static final Catalog CATALOG = OwnLens.of(1, 8, 0.05).withMembers();

    /** In pixels of a quarter of an arcsec. */
    @Test
    void aMemberIsTheDpieOfItsDispersionAndMass() {
        Report report = analyze(CATALOG.inFrame(Frame.pixelsOf(0.25), point -> point.times(4)));
        MassModel model = report.halos().orElseThrow();
        Table table = ModelTable.MEMBERS.of(report);
        double ratio = model.plane().dlsOverDs(model.plane().sourceRedshift());
        int checked = 0;
        for (FittedMember member : model.members()) {
            int row = report.catalog().cluster().members().indexOf(member.galaxy());
            TruncatedSphere sphere = member.sphere();
            double dispersion = number(table, row, "velocity_dispersion_km_s");
            double mass = number(table, row, "mass_msun");
            double cutKpc = 0.25 * sphere.cut() * KPC_PER_ARCSEC;
            assertThat(mass)
                    .isCloseTo(
                            Math.PI * dispersion * dispersion * cutKpc / G_KPC_KM2_PER_S2_MSUN, withinPercentage(0.1));
            assertThat(dispersion)
                    .isBetween(
                            number(table, row, "velocity_dispersion_low_km_s"),
                            number(table, row, "velocity_dispersion_high_km_s"));
            assertThat(mass).isBetween(number(table, row, "mass_low_msun"), number(table, row, "mass_high_msun"));

            // From afar it deflects as a point, by 4GM/c²r. Where the best lens is not typical, the table holds a
            // median.
            if (isTypical(model, member)) {
                double far = 1e5 * sphere.cut();
                double deflectionRad = Math.toRadians(0.25
                        * sphere.at(sphere.center().plus(new Point(far, 0))).deflectionX()
                        / 3600);
                assertThat(4 * G_KPC_KM2_PER_S2_MSUN * mass / Math.pow(299_792.458, 2) / (0.25 * far * KPC_PER_ARCSEC))
                        .isCloseTo(deflectionRad / ratio, withinPercentage(0.1));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(3);
    }

    @Test
    void withoutAScaleAMemberHasAStrengthButNoMass() {
        Table table = ModelTable.MEMBERS.of(analyze(CATALOG.inFrame(Frame.PIXELS, point -> point)));
        assertThat(number(table, 0, "strength_ratio")).isPositive();
        assertThat(table.columns()
                        .subList(
                                table.columns().indexOf("unit") + 1,
                                table.columns().size()))
                .hasSize(6)
                .allMatch(column -> table.cell(0, column).text().isEmpty());
    }

    private static boolean isTypical(MassModel model, FittedMember member) {
        return Interval.of(model.draws().memberBs(model.members().indexOf(member)))
                .holds(member.sphere().b());
    }

    private static Report analyze(Catalog catalog) {
        return Analysis.run(catalog, Settings.defaults().with("method", "halos").with("peak_draws", "100"));
    }

    private static double number(Table table, int row, String column) {
        return Double.parseDouble(table.cell(row, column).text());
    }
}
