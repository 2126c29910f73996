package fiji.plugin.fsq.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.analysis.finding.ClusterState;
import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.center.CenterFit;
import fiji.plugin.fsq.center.ClusterPose;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.center.Minimum;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class CenterChecksTest {
    private static MethodOutcome outcome(Method method, Point center, List<Minimum> rivals) {
        CenterFit fit = new CenterFit(new ClusterPose(center, 0, 1), Optional.empty(), 0, 0, List.of(), rivals);
        OptionalDouble none = OptionalDouble.empty();
        Optional<ErrorEllipses> unitSigma = Optional.of(ErrorEllipses.gaussian(center, Covariance.round(1)));
        return new MethodOutcome(
                method,
                Optional.of(fit),
                Optional.of(new Estimate(center, unitSigma, none, none, none, none, 1, none, List.of())),
                3,
                List.of(),
                Optional.empty(),
                ClusterState.UNCHECKED);
    }

    private static List<String> warnings(MethodOutcome... outcomes) {
        return new CenterChecks(
                        List.of(outcomes),
                        Optional.of("b"),
                        true,
                        Catalog.of("", Frame.PIXELS, List.of()),
                        Settings.defaults())
                .findings(outcomes[0]).stream().map(Finding::text).toList();
    }

    @Test
    void methodsDisagreeBeyondTheirEllipsesAddedInQuadrature() {
        MethodOutcome fsq = outcome(Method.FSQ, Point.ORIGIN, List.of());
        // 2.4477 · √2 = 3.46
        assertThat(warnings(fsq, outcome(Method.WITT, new Point(3.4, 0), List.of())))
                .isEmpty();
        assertThat(warnings(fsq, outcome(Method.WITT, new Point(3.5, 0), List.of())))
                .singleElement()
                .asString()
                .contains("fsq and witt centers lie 3.5 px apart", "exclude=b");
    }

    @Test
    void aSecondMinimumMattersOnlyOutsideTheEllipse() {
        assertThat(warnings(outcome(Method.FSQ, Point.ORIGIN, List.of(new Minimum(new Point(1, 0), 0.1)))))
                .isEmpty();
        assertThat(warnings(outcome(Method.FSQ, Point.ORIGIN, List.of(new Minimum(new Point(2, 0), 0.1)))))
                .singleElement()
                .asString()
                .contains("second minimum at x 2.00, y 0.00 px", "exclude=b");
    }
}
