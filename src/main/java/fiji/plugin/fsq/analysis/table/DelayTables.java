package fiji.plugin.fsq.analysis.table;

import fiji.plugin.fsq.analysis.TableLayout;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.measure.SystemPrediction;
import fiji.plugin.fsq.halo.posterior.DrawnLenses;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The tables of the listed images' delays. */
final class DelayTables {
    private DelayTables() {}

    /** delays.csv: a row for each pair of a system's listed images. */
    static Table delays(MassModel model) {
        record Row(ImageSystem system, SystemPrediction.Delay delay) {}
        return new TableLayout<Row>()
                .text("system", row -> row.system.name())
                .text("image", row -> row.system.images().get(row.delay.image()).id())
                .text("after", row -> row.system.images().get(row.delay.after()).id())
                .number("delay_days", row -> row.delay.days().value())
                .bounds("delay_low_days", "delay_high_days", row -> Optional.of(row.delay.days()))
                .number("measured_days", row -> row.delay.measured().orElse(Double.NaN))
                .table(model.predictions().stream()
                        .flatMap(prediction ->
                                prediction.delays().stream().map(delay -> new Row(prediction.system(), delay))));
    }

    /** image_samples.csv: a row for each listed image in each of the lenses that the intervals are measured on. */
    static Table imageSamples(MassModel model) {
        record Row(int draw, SystemPrediction prediction, int image) {}
        List<SystemPrediction> predictions = model.predictions();
        List<Row> rows = new ArrayList<>();
        for (int draw = 0; draw < DrawnLenses.COUNT; draw++) {
            for (SystemPrediction prediction : predictions) {
                for (int image = 0; image < prediction.system().images().size(); image++) {
                    rows.add(new Row(draw, prediction, image));
                }
            }
        }
        return new TableLayout<Row>()
                .number("sample", row -> row.draw + 1)
                .text("system", row -> row.prediction.system().name())
                .text(
                        "image",
                        row -> row.prediction.system().images().get(row.image).id())
                .number("magnification", row -> row.prediction.listed().magnificationIn(row.draw, row.image))
                .number("delay_days", row -> row.prediction.listed().delayIn(row.draw, row.image))
                .table(rows.stream());
    }
}
