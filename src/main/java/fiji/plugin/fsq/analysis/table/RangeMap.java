package fiji.plugin.fsq.analysis.table;

import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.lens.LensField;

/** The maps of save=range, as the Frontier Fields' lens models have them; in lower case, the names of their files. */
public enum RangeMap {
    KAPPA("(psi_xx + psi_yy)/2"),
    GAMMA("sqrt(gamma1^2 + gamma2^2)"),
    GAMMA1("(psi_xx - psi_yy)/2"),
    GAMMA2("psi_xy"),
    DEFLECTION_X("psi_x"),
    DEFLECTION_Y("psi_y");

    private final String definition;

    RangeMap(String definition) {
        this.definition = definition;
    }

    /** In terms of the lensing potential psi. */
    public String definition() {
        return definition;
    }

    public double of(LensField field, double arcsecPerUnit) {
        return switch (this) {
            case KAPPA -> field.convergence();
            case GAMMA -> field.shear();
            case GAMMA1 -> field.shear1();
            case GAMMA2 -> field.shear2();
            case DEFLECTION_X -> arcsecPerUnit * field.deflectionX();
            case DEFLECTION_Y -> arcsecPerUnit * field.deflectionY();
        };
    }

    /** Empty for a pure number. */
    public String unit(Frame frame) {
        return this == DEFLECTION_X || this == DEFLECTION_Y ? ModelMap.DEFLECTION_X.unit(frame) : "";
    }
}
