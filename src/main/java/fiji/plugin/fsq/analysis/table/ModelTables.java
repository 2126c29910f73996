package fiji.plugin.fsq.analysis.table;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.HaloTable;
import fiji.plugin.fsq.analysis.Lengths;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.posterior.EnclosedMass;
import fiji.plugin.fsq.halo.posterior.MassModel;
import fiji.plugin.fsq.halo.posterior.PosteriorSampler;
import fiji.plugin.fsq.halo.posterior.PredictedImage;
import fiji.plugin.fsq.halo.posterior.SystemPrediction;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The tables that follow from the halo fit's mass model. */
public record ModelTables(Report report, MassModel result) {
    /** A row for every image that the model makes of each system. */
    public Table predicted() {
        List<List<Cell>> rows = new ArrayList<>();
        for (SystemPrediction prediction : result.predictions()) {
            ImageSystem system = prediction.system();
            Optional<SystemPrediction.LikelyRedshift> likely = prediction.redshift();
            for (PredictedImage image : prediction.images()) {
                Optional<Integer> listed = image.listed().stream().boxed().findFirst();
                rows.add(row(
                        List.of(
                                system.name(),
                                listed.map(place -> system.images().get(place).id())
                                        .orElse(""),
                                Text.key(image.image().type()),
                                unit()),
                        image.position(),
                        image.at68().a(),
                        image.at68().b(),
                        Math.toDegrees(image.at68().angleRad()),
                        image.image().magnification(),
                        image.delayDays().orElse(Double.NaN),
                        listed.map(place -> prediction.missOf(place).orElseThrow())
                                .orElse(Double.NaN),
                        likely.map(SystemPrediction.LikelyRedshift::value).orElse(Double.NaN),
                        likely.map(SystemPrediction.LikelyRedshift::low).orElse(Double.NaN),
                        likely.map(SystemPrediction.LikelyRedshift::high).orElse(Double.NaN)));
            }
        }
        return table(
                "system image type unit x y ra_deg dec_deg a68 b68 ellipse_angle_deg magnification delay_days miss z_model z_model_low z_model_high",
                rows);
    }

    /** The mass around each halo; empty lists if it is not measured. */
    public List<List<EnclosedMass>> profiles() {
        return Parallel.map(result.halos(), "", Progress.NONE, halo -> EnclosedMass.profile(result, halo.center()));
    }

    public Table profileTable(List<List<EnclosedMass>> profiles) {
        LensPlane plane = result.plane();
        List<List<Cell>> rows = new ArrayList<>();
        for (int halo = 0; halo < profiles.size(); halo++) {
            for (EnclosedMass mass : profiles.get(halo)) {
                rows.add(DoubleStream.of(
                                halo + 1,
                                mass.radiusKpc(),
                                mass.radiusKpc() / plane.kpcPerUnit() * plane.arcsecPerUnit(),
                                mass.mass(),
                                mass.error())
                        .mapToObj(Cell::of)
                        .toList());
            }
        }
        return table("halo radius_kpc radius_arcsec mass_msun mass_error_msun", rows);
    }

    /** One row, for the maps' source redshift. */
    public Table einsteinRadius() {
        double radius = result.maps().effectiveEinsteinRadius().orElse(Double.NaN);
        Lengths lengths = new Lengths(report.catalog());
        Point center = result.halos().get(0).center();
        return table(
                "unit source_redshift effective_einstein_radius effective_einstein_radius_arcsec effective_einstein_radius_kpc",
                List.of(List.of(
                        Cell.of(unit()),
                        Cell.of(result.hasSourceRedshift() ? result.maps().sourceRedshift() : Double.NaN),
                        Cell.of(radius),
                        Cell.of(radius * lengths.arcsecPerUnit(center).orElse(Double.NaN)),
                        Cell.of(radius * lengths.kpcPerUnit(center).orElse(Double.NaN)))));
    }

    /** A row for each sample and halo. */
    public Table samples() {
        OptionValues values = report.settings().values();
        PosteriorSampler sampler = new PosteriorSampler(
                result,
                result.halos().stream()
                        .map(halo -> halo.ellipses()
                                .map(ErrorEllipses::covariance)
                                .orElse(halo.errorBasis().formal()))
                        .toList(),
                HaloTable.MASS_RADIUS_KPC,
                values.get(CenterOptions.SEED));
        List<List<Cell>> rows = new ArrayList<>();
        for (int number = 1; number <= values.get(CenterOptions.SAMPLE_COUNT); number++) {
            int halo = 0;
            for (PosteriorSampler.Sample sample : sampler.next()) {
                List<Cell> row = new ArrayList<>(List.of(Cell.of(number), Cell.of(++halo)));
                row.addAll(row(
                        List.of(unit()),
                        sample.shape().center(),
                        sample.shape().axisRatio(),
                        Math.toDegrees(sample.shape().angleRad()),
                        sample.strength(),
                        sample.mass()));
                rows.add(row);
            }
        }
        return table("sample halo unit x y ra_deg dec_deg axis_ratio axis_angle_deg strength mass_100kpc_msun", rows);
    }

    private String unit() {
        return Text.key(report.catalog().frame().unit());
    }

    private List<Cell> row(List<String> texts, Point position, double... numbers) {
        Optional<SkyPosition> onSky = report.catalog().frame().sky().map(sky -> sky.toSky(position));
        DoubleStream place = DoubleStream.of(
                position.x(),
                position.y(),
                onSky.map(SkyPosition::raDeg).orElse(Double.NaN),
                onSky.map(SkyPosition::decDeg).orElse(Double.NaN));
        return Stream.concat(
                        texts.stream().map(Cell::of),
                        DoubleStream.concat(place, DoubleStream.of(numbers)).mapToObj(Cell::of))
                .toList();
    }

    private static Table table(String columns, List<List<Cell>> rows) {
        return new Table(List.of(columns.split(" ")), rows);
    }
}
