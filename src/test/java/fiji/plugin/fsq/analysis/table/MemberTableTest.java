package fiji.plugin.fsq.analysis.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.OwnLens;
import fiji.plugin.fsq.halo.measure.FittedMember;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class MemberTableTest {
    // At z = 0.4 and at z = 0.1, by astropy's FlatLambdaCDM(70, 0.3).
    private static final double KPC_PER_ARCSEC = 5.37293;
    private static final double NEARBY_KPC_PER_ARCSEC = 1.8443;

    private static final double LIGHT_KM_PER_S = 299_792.458;
    private static final double G_KPC_KM2_PER_S2_MSUN = 4.30091727e-6;

    private static final Catalog CATALOG = OwnLens.of(1, 8, 0.05).withMembers();

    /** In pixels of a quarter of an arcsec. */
    @Test
    void aMemberIsTheDpieOfItsDispersionAndMass() {
        Report report = analyze(CATALOG.inFrame(Frame.pixelsOf(0.25), point -> point.times(4)));
        MassModel model = report.halos().orElseThrow();
        Table table = ModelTable.MEMBERS.of(report);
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

            // Where the best lens is not typical, the table holds a
            // median.
            if (isTypical(model, member)) {
                assertThat(mass).isCloseTo(massFromAfar(sphere, 0.25 * KPC_PER_ARCSEC, model), withinPercentage(0.1));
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

    @Test
    void aFreedGalaxyHasOneRowWithTheMassOfItsOwnLensAtItsOwnDistance() {
        MemberGalaxy member = CATALOG.cluster().members().get(2);
        Report report = analyze(CATALOG.withCluster(CATALOG.cluster()
                .withParts(List.of(
                        GivenPart.at(GivenPart.Kind.GALAXY, member.position()),
                        new GivenPart(
                                GivenPart.Kind.GALAXY,
                                new Point(-20, -25),
                                OptionalDouble.empty(),
                                OptionalDouble.empty(),
                                OptionalDouble.of(0.1))))));
        MassModel model = report.halos().orElseThrow();
        Table table = ModelTable.MEMBERS.of(report);
        assertThat(table.rows()).hasSize(9);
        assertThat(table.cell(7, "from").text()).isEqualTo("parts");
        assertThat(number(table, 7, "mag")).isEqualTo(member.magnitude());
        assertThat(table.cell(8, "mag").text()).isEmpty();
        for (int freed = 0; freed < 2; freed++) {
            int galaxy = freed;
            double kpcPerArcsec = freed == 0 ? KPC_PER_ARCSEC : NEARBY_KPC_PER_ARCSEC;
            double[] masses = model.draws().stream()
                    .mapToDouble(lens ->
                            massFromAfar(lens.freedGalaxies().get(galaxy).lens(1), kpcPerArcsec, model))
                    .toArray();
            assertThat(number(table, 7 + freed, "mass_low_msun"))
                    .isCloseTo(StatUtils.percentile(masses, 16), withinPercentage(0.1));
            assertThat(number(table, 7 + freed, "mass_high_msun"))
                    .isCloseTo(StatUtils.percentile(masses, 84), withinPercentage(0.1));

            // An isothermal sphere deflects by 4π σ²/c² at D_ls/D_s = 1.
            double[] bs = model.draws().stream()
                    .mapToDouble(lens -> lens.freedGalaxies().get(galaxy).b())
                    .toArray();
            assertThat(4
                            * Math.PI
                            * Math.pow(number(table, 7 + freed, "velocity_dispersion_high_km_s") / LIGHT_KM_PER_S, 2))
                    .isCloseTo(radiansAtUnitRatio(StatUtils.percentile(bs, 84), model), withinPercentage(0.1));
        }
    }

    /** From afar any mass deflects as a point does, by 4GM/c²r. */
    private static double massFromAfar(Lens galaxy, double kpcPerUnit, MassModel model) {
        double far = 1e6;
        double deflectionRad = radiansAtUnitRatio(galaxy.at(new Point(far, 0)).deflectionX(), model);
        return deflectionRad * far * kpcPerUnit * LIGHT_KM_PER_S * LIGHT_KM_PER_S / (4 * G_KPC_KM2_PER_S2_MSUN);
    }

    private static double radiansAtUnitRatio(double deflection, MassModel model) {
        LensPlane plane = model.plane();
        return Math.toRadians(deflection * plane.arcsecPerUnit() / 3600) / plane.dlsOverDs(plane.sourceRedshift());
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
