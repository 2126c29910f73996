package fiji.plugin.fsq.analysis.table;

import fiji.plugin.fsq.analysis.TableLayout;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.measure.LeftOutImages;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.measure.PredictedImage;
import fiji.plugin.fsq.halo.measure.SystemPrediction;
import java.util.Optional;

/** predicted.csv: a row for every image that the model makes of each system. */
final class PredictedTable {
    private record Row(Frame frame, LeftOutImages leftOut, SystemPrediction prediction, PredictedImage image) {
        Optional<Integer> place() {
            return image.listed().stream().boxed().findFirst();
        }

        Optional<Interval> redshift() {
            return prediction.redshift();
        }

        ImageSystem system() {
            return prediction.system();
        }
    }

    private static final TableLayout<Row> LAYOUT = new TableLayout<Row>()
            .text("system", row -> row.system().name())
            .text(
                    "image",
                    row -> row.place()
                            .map(place -> row.system().images().get(place).id())
                            .orElse(""))
            .text("type", row -> Text.key(row.image.image().type()))
            .text("unit", row -> Text.key(row.frame.unit()))
            .position("", Row::frame, row -> Optional.of(row.image.position()))
            .number("a68", row -> row.image.at68().a())
            .number("b68", row -> row.image.at68().b())
            .number("ellipse_angle_deg", row -> Math.toDegrees(row.image.at68().angleRad()))
            .number("magnification", row -> row.image.magnification().signed())
            .number("delay_days", row -> row.image.delay(), Interval::value)
            .number(
                    "miss",
                    row -> row.place()
                            .map(place -> row.prediction.missOf(place).orElseThrow())
                            .orElse(Double.NaN))
            .number("z_model", Row::redshift, Interval::value)
            .bounds("z_model_low", "z_model_high", Row::redshift)
            .bounds(
                    "magnification_low",
                    "magnification_high",
                    row -> Optional.of(row.image.magnification().size()))
            .text("parity", row -> row.image.magnification().parity())
            .bounds("delay_low_days", "delay_high_days", row -> row.image.delay())
            .number("delay_step_days", row -> row.image.delayStep(), Interval::value)
            .bounds("delay_step_low_days", "delay_step_high_days", row -> row.image.delayStep())
            .number(
                    "left_out_miss",
                    row -> row.place()
                            .map(place -> row.leftOut
                                    .missOf(row.system().name(), place)
                                    .orElseThrow())
                            .orElse(Double.NaN))
            .number("probability", row -> row.image.probability())
            .number("a95", row -> row.image.ellipses().at95().a())
            .number("b95", row -> row.image.ellipses().at95().b())
            .number("delay_after_listed_days", row -> row.image.delayAfterListed(), Interval::value)
            .bounds("delay_after_listed_low_days", "delay_after_listed_high_days", row -> row.image.delayAfterListed());

    private PredictedTable() {}

    static Table of(Frame frame, MassModel model) {
        return LAYOUT.table(model.predictions().stream()
                .flatMap(prediction ->
                        prediction.images().stream().map(image -> new Row(frame, model.leftOut(), prediction, image))));
    }
}
