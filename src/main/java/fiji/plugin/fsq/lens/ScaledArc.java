package fiji.plugin.fsq.lens;

/**
 * atan(e·rise/run)/e for a given e². Where e² is negative it is the same with atanh, and where it is 0, rise/run. The angle is halved
 * until a short series holds it to about 1e-12. That takes no branch, so the JIT vectorizes it over many points.
 */
record ScaledArc(double squared) {
    private static final int HALVINGS = 4;

    /** The run must not be negative. */
    double of(double rise, double run) {
        double longer = run;
        for (int halving = 0; halving < HALVINGS; halving++) {
            longer = halved(rise, longer);
        }
        return series(rise / longer);
    }

    /** It replaces the runs by the results, and returns them. */
    double[] of(double[] rises, double[] runs) {
        for (int halving = 0; halving < HALVINGS; halving++) {
            halveAll(rises, runs);
        }
        for (int i = 0; i < runs.length; i++) {
            runs[i] = series(rises[i] / runs[i]);
        }
        return runs;
    }

    private void halveAll(double[] rises, double[] runs) {
        for (int i = 0; i < runs.length; i++) {
            runs[i] = halved(rises[i], runs[i]);
        }
    }

    /** The run at which the same rise makes half the angle. */
    private double halved(double rise, double run) {
        return run + Math.sqrt(run * run + squared * rise * rise);
    }

    private double series(double slope) {
        double t = squared * slope * slope;
        return (1 << HALVINGS)
                * slope
                * (1 - t * (1.0 / 3 - t * (1.0 / 5 - t * (1.0 / 7 - t * (1.0 / 9 - t * (1.0 / 11))))));
    }
}
