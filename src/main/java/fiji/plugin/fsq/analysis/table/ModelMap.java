package fiji.plugin.fsq.analysis.table;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.geometry.GridValues;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.MassMaps;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.lens.SampledLens;

/** The maps of a mass model; in lower case, the names of their files. */
public enum ModelMap {
    CONVERGENCE("Convergence"),
    CONVERGENCE_ERROR("Error of the convergence"),
    MAGNIFICATION("Magnification"),
    DEFLECTION_X("Deflection along x"),
    DEFLECTION_Y("Deflection along y"),
    MAGNIFICATION_ERROR("Error of the magnification"),
    POTENTIAL("Lensing potential");

    private final String title;

    ModelMap(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public GridValues of(MassModel result) {
        MassMaps maps = result.maps();
        double arcsec = result.plane().arcsecPerUnit();
        return switch (this) {
            case CONVERGENCE -> maps.convergence();
            case CONVERGENCE_ERROR -> maps.convergenceError();
            case MAGNIFICATION_ERROR -> maps.magnificationError();
            case POTENTIAL -> maps.potential(arcsec * arcsec);
            case MAGNIFICATION -> maps.magnification();
            case DEFLECTION_X -> maps.linear(SampledLens.Field.DEFLECTION_X, arcsec);
            case DEFLECTION_Y -> maps.linear(SampledLens.Field.DEFLECTION_Y, arcsec);
        };
    }

    /** Empty for a pure number. */
    public String unit(Frame frame) {
        String angle = Text.key(frame.arcsecPerUnit(Point.ORIGIN).isPresent() ? Unit.ARCSEC : frame.unit());
        return switch (this) {
            case DEFLECTION_X, DEFLECTION_Y -> angle;
            case POTENTIAL -> angle + "2";
            default -> "";
        };
    }
}
