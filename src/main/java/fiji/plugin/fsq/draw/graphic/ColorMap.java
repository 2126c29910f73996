package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.geometry.GridValues;
import fiji.plugin.fsq.halo.measure.MassMaps;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A map with its colors.
 *
 * @param support 1 where the map is known, and falling to 0 where it fades out. Contours need none, so it is made on demand.
 */
public record ColorMap(GridValues values, MapScale scale, Optional<Supplier<GridValues>> support) {
    public static ColorMap of(DeltaMap map) {
        return of(map, MapScale.of(map));
    }

    public static ColorMap of(DeltaMap map, MapScale scale) {
        return new ColorMap(new GridValues(map.grid(), map.values()), scale, Optional.empty());
    }

    public static ColorMap of(MassMaps maps) {
        return new ColorMap(maps.convergence(), MapScale.OF_MASS, Optional.of(maps::support));
    }
}
