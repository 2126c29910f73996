package fiji.plugin.fsq.simulation.render;

/** Relative brightness in the three bands. */
record BandColor(double red, double green, double blue) {
    double in(int band) {
        return switch (band) {
            case 0 -> red;
            case 1 -> green;
            default -> blue;
        };
    }

    BandColor toward(BandColor other, double share) {
        return new BandColor(
                red + share * (other.red - red),
                green + share * (other.green - green),
                blue + share * (other.blue - blue));
    }
}
