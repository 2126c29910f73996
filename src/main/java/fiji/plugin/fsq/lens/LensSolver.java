package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds every image of a point source in a square. It quarters the square until each tile is shown to hold no image
 * or at most one, so close pairs at folds and cusps are split however close they are, down to rounding.
 *
 * <p>Tiles are kept for the next source, whatever its redshift, so give each thread a solver of its own.
 */
public final class LensSolver {
    /** Of the square's half-width, as is {@link #ROUNDING}. */
    private static final double SMALLEST_TILE = 1e-11;

    private static final double ROUNDING = 4e-16;

    /** A smallest tile across which the Jacobian changes more than this touches a singularity, not a caustic. */
    private static final double SINGULAR_VARIATION = 1e-3;

    /** Ends the search at a whole ring or on a cusp; only tiles above the coarse size go on, for the plain images. */
    private static final int MOST_SPLITS = 500_000;

    private static final double COARSE_TILE = 1e-4;

    /** About 12 MB of tiles. */
    private static final int MOST_KEPT_SPLITS = 25_000;

    private static final int NEWTON_STEPS = 8;

    private final Lens lens;
    private final ImagePlaneTile root;
    private int keptSplits;

    public LensSolver(Lens lens, Square searched) {
        this.lens = lens;
        root = new ImagePlaneTile(lens, searched.middle(), searched.radius());
    }

    /** The efficiency scales the lens for the source's redshift; see {@link LensPlane#efficiency}. */
    public SourceImages solve(Point source, double efficiency) {
        Search search = new Search(source, efficiency);
        search.visit(root);
        search.images.sort(Comparator.comparingDouble(PointImage::arrivalTime));
        return new SourceImages(source, search.images, search.resolved);
    }

    /** The state of the search for one source. */
    private final class Search {
        private final Point source;
        private final double efficiency;
        private final double rounding =
                ROUNDING * (root.halfWidth() + root.middle().length());
        private final List<PointImage> images = new ArrayList<>();
        private boolean resolved = true;
        private int splits;

        Search(Point source, double efficiency) {
            this.source = source;
            this.efficiency = efficiency;
        }

        void visit(ImagePlaneTile tile) {
            if (tile.rulesOut(source, efficiency, rounding)) {
                return;
            }
            if (efficiency == 0) {
                images.add(new PointImage(source, 1, ImageType.MINIMUM, 0));
            } else if (tile.isOneToOne(efficiency)) {
                if (!holdsKnownImage(tile)) {
                    converge(tile);
                }
            } else if (tile.halfWidth() < SMALLEST_TILE * root.halfWidth()) {
                resolved = resolved && tile.variation(efficiency) > SINGULAR_VARIATION;
            } else if (++splits > MOST_SPLITS && tile.halfWidth() < COARSE_TILE * root.halfWidth()) {
                resolved = false;
            } else {
                boolean keep = !tile.keepsQuarters() && keptSplits < MOST_KEPT_SPLITS;
                keptSplits += keep ? 1 : 0;
                for (ImagePlaneTile quarter : tile.quarters(lens, keep)) {
                    visit(quarter);
                }
            }
        }

        private boolean holdsKnownImage(ImagePlaneTile tile) {
            for (PointImage image : images) {
                if (image.position().distanceTo(tile.middle()) <= tile.reach()) {
                    return true;
                }
            }
            return false;
        }

        private void converge(ImagePlaneTile tile) {
            Point position = tile.middle();
            LensField field = tile.field().times(efficiency);
            for (int i = 0; i < NEWTON_STEPS; i++) {
                Point step = field.imageShift(source.minus(field.sourceOf(position)));
                position = position.plus(step);
                if (position.distanceTo(tile.middle()) > tile.reach()) {
                    return;
                }
                field = lens.at(position).times(efficiency);
                if (step.length() < 1e-7 * tile.halfWidth()) {
                    break;
                }
            }
            // An image on the rim of the reach is left to its own tile, lest rounding count it twice.
            if (position.distanceTo(tile.middle()) < 0.9 * tile.reach()) {
                images.add(PointImage.of(lens, position, field, source, efficiency));
            }
        }
    }
}
