package fiji.plugin.fsq.halo.likelihood;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.FieldSamples;

/**
 * How one number of the data reads the lens at two images, which are given by their numbers: as a weighted sum of its deflections.
 *
 * @param ofPotential the weight of its potential at the first image less that at the second
 */
public record Row(int first, Point atFirst, int second, Point atSecond, double ofPotential) {
    double read(FieldSamples field) {
        return atFirst.x() * field.x()[first]
                + atFirst.y() * field.y()[first]
                + atSecond.x() * field.x()[second]
                + atSecond.y() * field.y()[second]
                + ofPotential * (field.potential()[first] - field.potential()[second]);
    }

    /** Adds its weights, times a factor, to those of all images. */
    void addTo(FieldSamples weights, double factor) {
        weights.x()[first] += factor * atFirst.x();
        weights.y()[first] += factor * atFirst.y();
        weights.potential()[first] += factor * ofPotential;
        weights.x()[second] += factor * atSecond.x();
        weights.y()[second] += factor * atSecond.y();
        weights.potential()[second] -= factor * ofPotential;
    }

    Point weightAt(int image) {
        if (image == first) {
            return atFirst;
        }
        return image == second ? atSecond : Point.ORIGIN;
    }
}
