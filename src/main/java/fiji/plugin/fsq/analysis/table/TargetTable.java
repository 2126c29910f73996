package fiji.plugin.fsq.analysis.table;

import fiji.plugin.fsq.analysis.StatedCenter;
import fiji.plugin.fsq.analysis.TableLayout;
import fiji.plugin.fsq.analysis.finding.Status;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.geometry.Axes;
import fiji.plugin.fsq.halo.measure.MagnifiedTarget;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.lens.LensField;
import java.util.Optional;

/** targets.csv: a row for each of the catalog's targets. */
public final class TargetTable {
    private TargetTable() {}

    static Table of(Catalog catalog, MassModel model) {
        Frame frame = catalog.frame();
        return new TableLayout<MagnifiedTarget>()
                .text("id", row -> row.target().id())
                .text("unit", row -> Text.key(frame.unit()))
                .position("", row -> frame, row -> Optional.of(row.target().position()))
                .number("z", MagnifiedTarget::redshift)
                .number("magnification", row -> row.magnification().signed())
                .bounds(
                        "magnification_low",
                        "magnification_high",
                        row -> Optional.of(row.magnification().size()))
                .text("parity", row -> row.magnification().parity())
                .number("convergence", row -> row.field().convergence())
                .number("shear", row -> row.field().shear())
                .number("images", MagnifiedTarget::images)
                .text("status", row -> Text.key(caveat(model, row).isEmpty() ? Status.OK : Status.WARNING))
                .text("message", row -> caveat(model, row))
                .position(
                        "source_",
                        row -> frame,
                        row -> Optional.of(row.field().sourceOf(row.target().position())))
                .number("shear_angle_deg", row -> Math.toDegrees(shearAxisRad(row.field())))
                .number(
                        "shear_pa_deg",
                        row -> new StatedCenter(catalog, row.target().position(), Optional.empty())
                                .eastOfNorthDeg(shearAxisRad(row.field())))
                .table(MagnifiedTarget.of(model, catalog.cluster().targets()).stream());
    }

    /** The φ of γ1 + iγ2 = γ·exp(2iφ), which is tangential about a round mass. NaN for a source that is not lensed. */
    static double shearAxisRad(LensField field) {
        return field.shear() > 0 ? Axes.normalized(Math.atan2(field.shear2(), field.shear1()) / 2) : Double.NaN;
    }

    /** Why a target's magnification should not be taken at its word; empty if it can be. */
    public static String caveat(MassModel model, MagnifiedTarget target) {
        String limit = target.target().limit() ? "Its redshift is only a limit, at which it was put. " : "";
        return (limit + lensCaveat(model, target)).strip();
    }

    private static String lensCaveat(MassModel model, MagnifiedTarget target) {
        if (target.redshift() == 0) {
            return "At redshift 0 it is a star, and is not lensed. If its redshift is unknown, leave that empty.";
        }
        if (target.redshift() <= model.plane().redshift()) {
            return "It lies in front of the cluster, and is not lensed.";
        }
        if (!model.hasSourceRedshift()) {
            return "No system has a redshift, so the lens's strength is only assumed.";
        }
        if (!target.constrained()) {
            return "It lies beyond the images, where the model is only continued.";
        }
        return target.magnification().paritySure() ? "" : "It lies so near a critical curve that its parity is unsure.";
    }
}
