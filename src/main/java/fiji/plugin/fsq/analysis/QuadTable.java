package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.center.QuadAngles;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns of quads.csv: a row for each image, with what was found for its system. */
public final class QuadTable {
    public static final List<String> COLUMNS = List.of(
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

    /** Made as they are read, since a large catalog's cells would take far more memory than the catalog. */
    public static Stream<List<Cell>> rows(Report report) {
        return report.systems().stream()
                .flatMap(result -> IntStream.range(0, result.system().images().size())
                        .mapToObj(image -> row(result, image, report.catalog().frame())));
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
