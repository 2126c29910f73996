package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The true parameters, a row a cluster. Columns that the results have too mean the same there. */
public final class TruthTable {
    private static final List<String> ORDINALS = List.of("second", "third", "fourth");

    private TruthTable() {}

    public static Table of(MockCluster cluster) {
        Map<String, Cell> row = new LinkedHashMap<>();
        MockTruth truth = cluster.truth();
        SkyPosition sky = truth.wcs().toSky(truth.center());
        row.put("catalog", Cell.of(cluster.catalogFile()));
        row.put("x", Cell.of(truth.center().x()));
        row.put("y", Cell.of(truth.center().y()));
        row.put("ra_deg", Cell.of(sky.raDeg()));
        row.put("dec_deg", Cell.of(sky.decDeg()));
        row.put("theta_q_deg", degrees(truth.halo().angleRad()));
        double onSkyRad =
                truth.wcs().positionAngleRad(truth.center(), truth.halo().angleRad());
        row.put("sky_pa_deg", Cell.of(Math.round(1e6 * Math.toDegrees(onSkyRad)) / 1e6));
        row.put("axis_ratio", Cell.of(truth.halo().axisRatio()));
        row.put("quads", Cell.of(cluster.catalog().quadCount()));
        row.put("profile", Cell.of(Text.key(truth.profile())));
        row.put("einstein_radius_z2", Cell.of(truth.einsteinRadius()));
        row.put("concentration", onlyIf(truth.profile() == HaloProfile.NFW, truth.concentration()));
        row.put("redshift", Cell.of(truth.plane().redshift()));
        row.put("pixel_scale", Cell.of(truth.plane().arcsecPerUnit()));
        row.put("substructure", Cell.of(truth.substructure()));
        row.put("subhalos", Cell.of(truth.subhalos()));
        row.put("compactness", onlyIf(truth.subhalos() > 0, truth.compactness()));
        for (int index = 1; index < Math.max(2, truth.halos().size()); index++) {
            putHalo(
                    row,
                    ORDINALS.get(index - 1),
                    truth.halos().stream().skip(index).findFirst());
        }
        row.put("shear", Cell.of(truth.shear()));
        row.put("shear_angle_deg", truth.shear() > 0 ? degrees(truth.shearAngleRad()) : Cell.EMPTY);
        row.put("noise", Cell.of(cluster.options().get(SimulationOptions.NOISE)));
        row.put("seed", Cell.of(cluster.options().get(SimulationOptions.SEED).toString()));
        row.put("sources_solved", Cell.of(cluster.survey().solved()));
        row.put("solver_misses", Cell.of(cluster.survey().misses()));
        row.put("hubble", Cell.of(truth.plane().cosmology().hubble()));
        return new Table(List.copyOf(row.keySet()), List.of(List.copyOf(row.values())));
    }

    private static Cell degrees(double angleRad) {
        return Cell.of(Math.toDegrees(angleRad));
    }

    private static Cell onlyIf(boolean applies, double value) {
        return applies ? Cell.of(value) : Cell.EMPTY;
    }

    private static void putHalo(Map<String, Cell> row, String ordinal, Optional<MockHalo> halo) {
        Function<ToDoubleFunction<EllipticalShape>, Cell> measured = measure ->
                halo.map(found -> Cell.of(measure.applyAsDouble(found.shape()))).orElse(Cell.EMPTY);
        row.put(ordinal + "_halo", Cell.of(halo.map(MockHalo::size).orElse(0.0)));
        row.put(ordinal + "_x", measured.apply(shape -> shape.center().x()));
        row.put(ordinal + "_y", measured.apply(shape -> shape.center().y()));
        row.put(ordinal + "_angle_deg", measured.apply(shape -> Math.toDegrees(shape.angleRad())));
        row.put(ordinal + "_axis_ratio", measured.apply(EllipticalShape::axisRatio));
    }
}
