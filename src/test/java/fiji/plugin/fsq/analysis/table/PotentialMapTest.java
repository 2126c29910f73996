package fiji.plugin.fsq.analysis.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.geometry.GridValues;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.testing.Reference;
import org.junit.jupiter.api.Test;

class PotentialMapTest {
    @Test
    void thePotentialIsWholeAndItsDerivativesAreTheOtherMaps() {
        Settings settings = Settings.defaults().with("method", "halos").with("lens_redshift", "0.4");
        MassModel model = Analysis.run(CatalogReader.read(Reference.path("catalogs/smacs0723_arcs.dat")), settings)
                .halos()
                .orElseThrow();
        GridValues potential = ModelMap.POTENTIAL.of(model);
        GridValues deflection = ModelMap.DEFLECTION_X.of(model);
        GridValues convergence = ModelMap.CONVERGENCE.of(model);
        double step = potential.grid().step();

        assertThat(potential.values()).doesNotContain(Float.NaN);
        int middle = potential.grid().size() / 2;
        for (int column = middle - 100; column < middle + 100; column += 7) {
            int row = middle + 50;
            double left = potential.at(column - 1, row);
            double right = potential.at(column + 1, row);
            double laplacian = left
                    + right
                    + potential.at(column, row - 1)
                    + potential.at(column, row + 1)
                    - 4 * potential.at(column, row);
            assertThat((right - left) / (2 * step)).isCloseTo(deflection.at(column, row), within(0.005));
            assertThat(laplacian / (2 * step * step)).isCloseTo(convergence.at(column, row), within(0.01));
        }
    }
}
