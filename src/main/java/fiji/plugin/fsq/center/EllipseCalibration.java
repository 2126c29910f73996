package fiji.plugin.fsq.center;

import fiji.plugin.fsq.base.Text;
import java.util.Optional;

/**
 * The constants that turn one method's fit into ellipses that hold the true center as often as they claim.
 * Substructure shifts all sources together, which no resampling can see, so a round term is
 * added to the fit's own covariance; both grow with the misfit, and are widened for a small catalog.
 *
 * @param shift the round term's σ, over the fit's misfit
 */
public record EllipseCalibration(double shift, Scale at68, Scale at95) {
    /** From the ellipse at one σ to a level's: many · (1 + few/(sources − 2)). */
    public record Scale(double many, double few) {
        public double factor(int sources) {
            return many * (1 + few / (sources - 2));
        }
    }

    /** For a method that assumes one center. */
    public static EllipseCalibration of(Method method) {
        double[] constants = FittedConstants.named(Text.key(method));
        return new EllipseCalibration(
                constants[0], new Scale(constants[1], constants[2]), new Scale(constants[3], constants[4]));
    }

    /** For three sources or more. */
    public Optional<ErrorEllipses> ellipses(CenterFit fit) {
        return fit.errorBasis().flatMap(this::ellipses);
    }

    public Optional<ErrorEllipses> ellipses(ErrorBasis basis) {
        return basis.oneSigma(shift)
                .map(ellipse -> new ErrorEllipses(
                        ellipse.scaled(at68.factor(basis.sources())), ellipse.scaled(at95.factor(basis.sources()))));
    }
}
