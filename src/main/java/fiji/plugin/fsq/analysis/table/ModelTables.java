package fiji.plugin.fsq.analysis.table;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.HaloTable;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.StatedCenter;
import fiji.plugin.fsq.analysis.TableLayout;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.halo.measure.EnclosedMass;
import fiji.plugin.fsq.halo.measure.HaloSample;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.measure.SourceArea;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables that follow from the halo fit's mass model. */
public record ModelTables(Report report, MassModel model) {
    /** A row for every image that the model makes of each system. */
    public Table predicted() {
        return PredictedTable.of(frame(), model);
    }

    /** A row for each fitted part. */
    public Table components() {
        return ComponentTable.of(report.catalog(), model);
    }

    /** The mass around each halo; empty lists if it is not measured. */
    public List<List<EnclosedMass>> profiles() {
        return Parallel.map(model.halos(), "", Progress.NONE, halo -> EnclosedMass.profile(model, halo.center()));
    }

    public Table profileTable(List<List<EnclosedMass>> profiles) {
        record Row(int halo, EnclosedMass mass) {}
        return new TableLayout<Row>()
                .number("halo", row -> row.halo + 1)
                .number("radius_kpc", row -> row.mass.radiusKpc())
                .number(
                        "radius_arcsec",
                        row -> main().arcsec(
                                        row.mass.radiusKpc() / model.plane().kpcPerUnit()))
                .number("mass_msun", row -> row.mass.mass())
                .number("mass_error_msun", row -> row.mass.error())
                .bounds("mass_low_msun", "mass_high_msun", row -> Optional.of(row.mass.interval()))
                .table(IntStream.range(0, profiles.size())
                        .boxed()
                        .flatMap(halo -> profiles.get(halo).stream().map(mass -> new Row(halo, mass))));
    }

    /** One row, for the maps' source redshift. */
    public Table einsteinRadius() {
        String name = "effective_einstein_radius";
        Optional<Interval> radius = model.maps().einsteinRadius();
        Optional<Interval> arcsec = radius.map(known -> known.times(main().arcsec(1)));
        Optional<Interval> kpc = radius.map(known -> known.times(main().kpc(1)));
        return new TableLayout<MassModel>()
                .text("unit", row -> unit())
                .number("source_redshift", row -> mapsRedshift())
                .number(name, row -> radius, Interval::value)
                .number(name + "_arcsec", row -> arcsec, Interval::value)
                .number(name + "_kpc", row -> kpc, Interval::value)
                .bounds(name + "_low", name + "_high", row -> radius)
                .bounds(name + "_low_arcsec", name + "_high_arcsec", row -> arcsec)
                .bounds(name + "_low_kpc", name + "_high_kpc", row -> kpc)
                .table(Stream.of(model));
    }

    /** A row for each sample and halo. */
    public Table samples() {
        int count = report.settings().values().get(CenterOptions.SAMPLE_COUNT);
        return new TableLayout<HaloSample>()
                .number("sample", HaloSample::sample)
                .number("halo", HaloSample::halo)
                .text("unit", row -> unit())
                .position("", row -> frame(), HaloSample::center)
                .number("axis_ratio", row -> row.shape().axisRatio())
                .number("axis_angle_deg", row -> Math.toDegrees(row.shape().angleRad()))
                .number("strength", HaloSample::strength)
                .number("mass_100kpc_msun", HaloSample::mass)
                .position("dark_", row -> frame(), HaloSample::dark)
                .table(HaloSample.draw(model, count, HaloTable.MASS_RADIUS_KPC).stream());
    }

    /** A row for each magnification, for the maps' source redshift. */
    public Table sourceAreas() {
        double arcsec2 = Math.pow(main().arcsec(1), 2);
        return new TableLayout<SourceArea>()
                .number("magnification", SourceArea::magnification)
                .number("area_arcsec2", row -> arcsec2 * row.area().value())
                .bounds(
                        "area_low_arcsec2",
                        "area_high_arcsec2",
                        row -> Optional.of(row.area().times(arcsec2)))
                .number("source_redshift", row -> mapsRedshift())
                .text("unit", row -> unit())
                .number("area", row -> row.area().value())
                .bounds("area_low", "area_high", row -> Optional.of(row.area()))
                .table(model.maps().sourceAreas().stream());
    }

    private double mapsRedshift() {
        return model.hasSourceRedshift() ? model.maps().sourceRedshift() : Double.NaN;
    }

    private StatedCenter main() {
        return new StatedCenter(report.catalog(), model.halos().get(0).center(), Optional.empty());
    }

    private Frame frame() {
        return report.catalog().frame();
    }

    private String unit() {
        return Text.key(frame().unit());
    }
}
