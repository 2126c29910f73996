package fiji.plugin.fsq.lens;

/** The kind of stationary point of the arrival time at which an image forms. */
public enum ImageType {
    MINIMUM,
    SADDLE,
    MAXIMUM;

    public static ImageType of(LensField field) {
        if (field.inverseMagnification() < 0) {
            return SADDLE;
        }
        return field.convergence() < 1 ? MINIMUM : MAXIMUM;
    }
}
