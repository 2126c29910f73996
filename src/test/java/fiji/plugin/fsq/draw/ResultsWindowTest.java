package fiji.plugin.fsq.draw;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Table;
import ij.measure.ResultsTable;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultsWindowTest {
    private static final List<String> COLUMNS = List.of("catalog", "quads", "ra_deg");

    private final ResultsTable results = new ResultsTable();

    @Test
    void textStaysTextAndNumbersKeepTheirDigits() {
        append(Cell.of("1.10"), Cell.of(13), Cell.of(342.18321234));
        append(Cell.of("a\tb"), Cell.of(0), Cell.EMPTY);

        assertThat(results.getRowAsString(0)).isEqualTo("1.10\t13\t342.18321234");
        assertThat(results.getRowAsString(1)).isEqualTo("a b\t0\t");
        assertThat(results.getValue("ra_deg", 1)).isNaN();
    }

    @Test
    void theUsersOwnMeasurementsStayAndNoCellBecomesZero() {
        results.addValue("Area", 7);

        append(Cell.of("c"), Cell.of(3), Cell.of(1.5));

        assertThat(results.getRowAsString(0)).isEqualTo("7\t\t\t");
        assertThat(results.getRowAsString(1)).isEqualTo("\tc\t3\t1.50000000");
    }

    private void append(Cell... row) {
        ResultsWindow.append(new Table(COLUMNS, List.of(List.of(row))), results);
    }
}
