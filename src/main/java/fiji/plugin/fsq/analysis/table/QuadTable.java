package fiji.plugin.fsq.analysis.table;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.analysis.TableLayout;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.center.QuadAngles;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns of quads.csv: a row for each image, with what was found for its system. */
public final class QuadTable {
    private record Row(SystemResult result, int index, Frame frame) {
        LensedImage image() {
            return result.system().images().get(index);
        }

        Optional<SkyPosition> onSky() {
            return frame.sky().map(sky -> sky.toSky(image().position()));
        }

        Optional<QuadAngles> angles() {
            return result.angles();
        }
    }

    private static final TableLayout<Row> LAYOUT = new TableLayout<Row>()
            .text("system", row -> row.result.system().name())
            .text("image", row -> row.image().id())
            .number("x", row -> row.image().position().x())
            .number("y", row -> row.image().position().y())
            .number("order", row -> row.result.quad().map(quad -> quad.ranks().get(row.index)), Integer::doubleValue)
            .number("ra_deg", Row::onSky, SkyPosition::raDeg)
            .number("dec_deg", Row::onSky, SkyPosition::decDeg)
            .text("unit", row -> Text.key(row.frame.unit()))
            .text("used", row -> row.result.used() ? "yes" : "no")
            .text(
                    "order_from",
                    row -> row.result.quad().map(quad -> Text.key(quad.basis())).orElse(""))
            .number("theta12_rad", Row::angles, QuadAngles::theta12)
            .number("theta23_rad", Row::angles, QuadAngles::theta23)
            .number("theta34_rad", Row::angles, QuadAngles::theta34)
            .number("residual_rad", Row::angles, QuadAngles::residual)
            .number("pull", row -> row.result.pull().orElse(Double.NaN))
            .text("flags", row -> row.result.flags().stream().map(Text::key).collect(Collectors.joining(" ")))
            .number("z", row -> row.result.system().redshift().orElse(Double.NaN))
            .text("z_type", row -> row.result.system().photometric() ? "phot" : "");

    public static final List<String> COLUMNS = LAYOUT.names();

    private QuadTable() {}

    /** Made as they are read, since a large catalog's cells would take far more memory than the catalog. */
    public static Stream<List<Cell>> rows(Report report) {
        return report.systems().stream()
                .flatMap(result -> IntStream.range(0, result.system().images().size())
                        .mapToObj(image -> LAYOUT.cells(
                                new Row(result, image, report.catalog().frame()))));
    }
}
