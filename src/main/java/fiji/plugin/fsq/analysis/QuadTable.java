package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.center.QuadAngles;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The columns of quads.csv: a row for each image, with what was found for its system. */
public final class QuadTable {
    private static final List<String> COLUMNS = List.of(
            "system",
            "image",
            "x",
            "y",
            "order",
            "ra_deg",
            "dec_deg",
            "unit",
            "used",
            "order_from",
            "theta12_rad",
            "theta23_rad",
            "theta34_rad",
            "residual_rad",
            "pull",
            "flags");

    private QuadTable() {}

    public static Table of(Report report) {
        List<List<Cell>> rows = new ArrayList<>();
        for (SystemResult result : report.systems()) {
            for (int image = 0; image < result.system().images().size(); image++) {
                rows.add(row(result, image, report.catalog().frame()));
            }
        }
        return new Table(COLUMNS, rows);
    }

    private static List<Cell> row(SystemResult result, int index, Frame frame) {
        LensedImage image = result.system().images().get(index);
        Optional<SkyPosition> onSky = frame.sky().map(sky -> sky.toSky(image.position()));
        return List.of(
                Cell.of(result.system().name()),
                Cell.of(image.id()),
                Cell.of(image.position().x()),
                Cell.of(image.position().y()),
                cell(result.quad(), quad -> quad.ranks().get(index)),
                cell(onSky, SkyPosition::raDeg),
                cell(onSky, SkyPosition::decDeg),
                Cell.of(Text.key(frame.unit())),
                Cell.of(result.used() ? "yes" : "no"),
                Cell.of(result.quad().map(quad -> Text.key(quad.basis())).orElse("")),
                cell(result.angles(), QuadAngles::theta12),
                cell(result.angles(), QuadAngles::theta23),
                cell(result.angles(), QuadAngles::theta34),
                cell(result.angles(), QuadAngles::residual),
                Cell.of(result.pull()),
                Cell.of(result.flags().stream().map(Text::key).collect(Collectors.joining(" "))));
    }

    private static <T> Cell cell(Optional<T> value, ToDoubleFunction<T> number) {
        return value.map(present -> Cell.of(number.applyAsDouble(present))).orElse(Cell.EMPTY);
    }
}
