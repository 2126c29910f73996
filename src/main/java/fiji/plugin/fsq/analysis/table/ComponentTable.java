package fiji.plugin.fsq.analysis.table;

import fiji.plugin.fsq.analysis.StatedCenter;
import fiji.plugin.fsq.analysis.TableLayout;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Axes;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.model.MassComponent;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.posterior.SmoothParts;
import fiji.plugin.fsq.lens.IsothermalEllipsoid;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** components.csv: a row for each fitted part of the model, with half the 68% interval of each parameter as its error. */
final class ComponentTable {
    private enum Part {
        ELLIPSOID,
        SHEAR,
        MEMBERS,
        SUBSTRUCTURE
    }

    /** The index is that of an ellipsoid among the components. */
    private record Row(Catalog catalog, MassModel model, List<SmoothParts> draws, Part part, int index) {
        Optional<Point> center() {
            return part == Part.ELLIPSOID
                    ? Optional.of(ellipsoid(model.smoothParts()).shape().center())
                    : Optional.empty();
        }

        Optional<Point> cusp() {
            Affine toCatalog = model.posterior().images().frame().toCatalog();
            return part == Part.ELLIPSOID
                    ? Optional.of(toCatalog.apply(
                            model.smoothParts().parameters().get(index).cusp()))
                    : Optional.empty();
        }

        StatedCenter place() {
            return new StatedCenter(
                    catalog, center().orElse(model.halos().get(0).center()), Optional.empty());
        }

        IsothermalEllipsoid ellipsoid(SmoothParts parts) {
            return parts.components().get(index);
        }

        double ofEllipsoid(SmoothParts parts, ToDoubleFunction<IsothermalEllipsoid> measure) {
            return part == Part.ELLIPSOID ? measure.applyAsDouble(ellipsoid(parts)) : Double.NaN;
        }

        /** An ellipsoid's is that of the sphere with the same mass inside contours of the same area. */
        double b(SmoothParts parts) {
            return part == Part.MEMBERS
                    ? parts.memberB()
                    : ofEllipsoid(
                            parts, lens -> lens.b() / Math.sqrt(lens.shape().axisRatio()));
        }

        double ofProfile(SmoothParts parts, ToDoubleFunction<MassComponent.Profile> measure) {
            return part == Part.ELLIPSOID
                    ? measure.applyAsDouble(
                            parts.parameters().get(index).profile().orElseThrow())
                    : Double.NaN;
        }

        double core(SmoothParts parts) {
            return ofEllipsoid(
                    parts, lens -> lens.core() * Math.sqrt(lens.shape().axisRatio()));
        }

        double shear(SmoothParts parts) {
            return part == Part.SHEAR
                    ? Math.hypot(parts.shear().shear1(), parts.shear().shear2())
                    : Double.NaN;
        }

        /** Within a quarter turn of the best one, so that the draws do not wrap around. */
        double axisDeg(SmoothParts parts) {
            double best = axisRad(model.smoothParts());
            return Math.toDegrees(best + Axes.difference(axisRad(parts), best));
        }

        /** A shear's axis points toward the mass that would make it. */
        double axisRad(SmoothParts parts) {
            return part == Part.SHEAR
                    ? Axes.normalized(
                            Math.atan2(-parts.shear().shear2(), -parts.shear().shear1()) / 2)
                    : ofEllipsoid(parts, lens -> lens.shape().angleRad());
        }

        double error(ToDoubleBiFunction<Row, SmoothParts> measure) {
            return Interval.of(draws.stream()
                            .mapToDouble(parts -> measure.applyAsDouble(this, parts))
                            .toArray())
                    .error();
        }

        double onlyOf(Part wanted, double value) {
            return part == wanted ? value : Double.NaN;
        }
    }

    private static final TableLayout<Row> LAYOUT = layout();

    private ComponentTable() {}

    static Table of(Catalog catalog, MassModel model) {
        List<SmoothParts> draws = model.smoothPartDraws();
        Stream<Row> ellipsoids = IntStream.range(
                        0, model.smoothParts().components().size())
                .mapToObj(index -> new Row(catalog, model, draws, Part.ELLIPSOID, index));
        Stream<Row> others = Stream.of(Part.SHEAR, Part.MEMBERS, Part.SUBSTRUCTURE)
                .filter(part -> part != Part.MEMBERS || !model.members().isEmpty())
                .map(part -> new Row(catalog, model, draws, part, 0));
        return LAYOUT.table(Stream.concat(ellipsoids, others));
    }

    private static TableLayout<Row> places() {
        return new TableLayout<Row>()
                .text("part", row -> Text.key(row.part))
                .number(
                        "halo",
                        row -> row.onlyOf(
                                Part.ELLIPSOID,
                                row.model.haloOfComponent(row.index).stream()
                                        .map(halo -> halo + 1)
                                        .asDoubleStream()
                                        .findFirst()
                                        .orElse(Double.NaN)))
                .text("unit", row -> Text.key(row.catalog.frame().unit()))
                .position("", row -> row.catalog.frame(), Row::center)
                .number(
                        "x_error",
                        row -> row.error((same, parts) -> same.ofEllipsoid(
                                parts, lens -> lens.shape().center().x())))
                .number(
                        "y_error",
                        row -> row.error((same, parts) -> same.ofEllipsoid(
                                parts, lens -> lens.shape().center().y())));
    }

    private static TableLayout<Row> layout() {
        TableLayout<Row> layout = withError(places(), "b", "", Row::b);
        layout = withError(
                layout,
                "velocity_dispersion",
                "_km_s",
                (row, parts) ->
                        row.model.isPhysical() ? row.model.plane().velocityDispersion(row.b(parts)) : Double.NaN);
        layout = withError(layout, "core", "", Row::core);
        layout = withError(layout, "core", "_kpc", (row, parts) -> row.place().kpc(row.core(parts)));
        layout = withError(
                layout,
                "axis_ratio",
                "",
                (row, parts) -> row.ofEllipsoid(parts, lens -> lens.shape().axisRatio()));
        layout = withError(layout, "axis_angle", "_deg", Row::axisDeg);
        layout = withError(
                layout, "cusp_share", "", (row, parts) -> row.ofProfile(parts, profile -> Math.exp(profile.logCusp())));
        layout = withError(
                layout, "envelope_share", "", (row, parts) -> row.ofProfile(parts, MassComponent.Profile::envelope));
        layout = withError(layout, "shear", "", Row::shear);
        return layout.position("cusp_", row -> row.catalog.frame(), Row::cusp)
                .number("sky_pa_deg", row -> row.place().eastOfNorthDeg(row.axisRad(row.model.smoothParts())))
                .number(
                        "reference_mag",
                        row -> row.onlyOf(
                                Part.MEMBERS,
                                row.model.posterior().images().members().referenceMagnitude()))
                .number(
                        "cut_kpc",
                        row -> row.onlyOf(
                                Part.MEMBERS,
                                row.place()
                                        .kpc(Priors.MEMBER_CUT_ARCSEC
                                                / row.place().arcsec(1))))
                .number("deflection_rms", row -> row.onlyOf(Part.SUBSTRUCTURE, row.model.substructureSigma()))
                .number(
                        "source_redshift",
                        row -> row.model.hasSourceRedshift() ? row.model.plane().sourceRedshift() : Double.NaN);
    }

    private static TableLayout<Row> withError(
            TableLayout<Row> layout, String name, String unit, ToDoubleBiFunction<Row, SmoothParts> measure) {
        return layout.number(name + unit, row -> measure.applyAsDouble(row, row.model.smoothParts()))
                .number(name + "_error" + unit, row -> row.error(measure));
    }
}
