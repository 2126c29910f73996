package fiji.plugin.fsq.halo.likelihood;

import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.halo.model.FieldSamples;
import fiji.plugin.fsq.halo.model.LensModel;
import fiji.plugin.fsq.halo.model.Part;
import fiji.plugin.fsq.halo.model.Sites;
import java.util.ArrayList;
import java.util.List;

/** What the rows should read less what they read of a model, over the {@link JacobianScale}. */
public final class Residuals {
    private final Likelihood likelihood;
    private final Sites sites;
    private final LensModel model;
    private final List<FieldSamples> fields;
    private final JacobianScale.Value jacobian;
    private final double[] rows;

    /** To first order. */
    public record Change(double[] rows, double logScale) {}

    public Residuals(RowNoise noise, LensModel model) {
        likelihood = noise.likelihood();
        sites = noise.sites();
        this.model = model;
        fields = model.parts().stream().map(part -> part.fieldAt(sites)).toList();
        FieldSamples total = FieldSamples.zero(sites.count());
        fields.forEach(field -> total.add(field, 1));
        jacobian = likelihood.jacobianScale().of(total);
        rows = noise.observed(model.distances());
        Vectors.blend(rows, 1 / jacobian.scale(), likelihood.rowsOf(total), -1 / jacobian.scale());
    }

    public LensModel model() {
        return model;
    }

    public double jacobianScale() {
        return jacobian.scale();
    }

    public double[] rows() {
        return rows.clone();
    }

    /** By the value of each of {@link LensModel#parameters}. */
    public List<Change> derivatives() {
        List<Change> changes = new ArrayList<>();
        for (int k = 0; k < fields.size(); k++) {
            Part part = model.parts().get(k);
            int count = part.parameters().size();
            for (int parameter = 0; parameter < count; parameter++) {
                changes.add(change(part.slopeAt(sites, fields.get(k), parameter)));
            }
        }
        for (int parameter = 0; parameter < model.distances().parameters().size(); parameter++) {
            double[] slope = likelihood.observed(model.distances().nudged(parameter));
            double factor = 1 / (Part.STEP * jacobian.scale());
            Vectors.blend(slope, factor, likelihood.observed(model.distances()), -factor);
            changes.add(new Change(slope, 0));
        }
        return changes;
    }

    /** As this field is added to the lens. */
    public Change change(FieldSamples added) {
        double logScale = jacobian.logGradient().dot(added);
        double[] change = likelihood.rowsOf(added);
        Vectors.blend(change, -1 / jacobian.scale(), rows, -logScale);
        return new Change(change, logScale);
    }
}
