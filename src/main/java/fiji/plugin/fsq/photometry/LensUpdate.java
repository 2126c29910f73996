package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.base.Cholesky;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.lens.LensField;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What more systems tell of the lens, without a refit: an ensemble Kalman filter's step. The lens is the best one plus
 * the drawn departures, each with a weight whose prior is a unit Gaussian.
 *
 * @param information the factor of the inverse of those weights' covariance
 * @param shift their mean, in the frame in which that covariance is 1
 */
record LensUpdate(Cholesky information, double[] shift) {
    static LensUpdate of(List<TrialSystem> systems, int draws) {
        double[][] information = new double[draws][draws];
        double[] shift = new double[draws];
        IntStream.range(0, draws).forEach(draw -> information[draw][draw] = 1);
        for (TrialSystem system : systems) {
            RayBundle.Gaps gaps = RayBundle.Gaps.of(system.rays(), system.prior(), system.noise());
            Cholesky noise = Cholesky.of(gaps.covariance());
            double[] miss = noise.whiten(gaps.miss());
            double[][] byDraw = new double[draws][miss.length];
            for (int draw = 0; draw < draws; draw++) {
                for (int row = 0; row < miss.length; row++) {
                    byDraw[draw][row] = gaps.departures()[row][draw];
                }
                shift[draw] += Vectors.dot(noise.whiten(byDraw[draw]), miss);
            }
            RayBundle.addProducts(information, byDraw);
        }
        Cholesky factor = Cholesky.of(information);
        return new LensUpdate(factor, factor.whiten(shift));
    }

    Ray applyTo(Ray ray) {
        double[] alongX = information.whiten(ray.alongX().clone());
        double[] alongY = information.whiten(ray.alongY().clone());
        LensField change = new LensField(Vectors.dot(alongX, shift), Vectors.dot(alongY, shift), 0, 0, 0);
        return new Ray(ray.position(), ray.field().plus(change), alongX, alongY);
    }
}
