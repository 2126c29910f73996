package fiji.plugin.fsq.lens.render;

/** Relative brightness in the three bands. */
record Tint(double red, double green, double blue) {
    double in(int band) {
        return switch (band) {
            case 0 -> red;
            case 1 -> green;
            default -> blue;
        };
    }

    Tint toward(Tint other, double share) {
        return new Tint(
                red + share * (other.red - red),
                green + share * (other.green - green),
                blue + share * (other.blue - blue));
    }
}
