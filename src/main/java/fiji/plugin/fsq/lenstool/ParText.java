package fiji.plugin.fsq.lenstool;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.io.lenstool.Piemd;
import fiji.plugin.fsq.lens.Cosmology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A .par file while it is written, with the keywords and the layout of Lenstool's own. */
final class ParText {
    private final StringBuilder text = new StringBuilder();
    private final ParametricModel model;
    private int potentials;

    ParText(ParametricModel model, List<String> comments) {
        this.model = model;
        comments.forEach(comment -> text.append('#').append(comment).append('\n'));
    }

    /** An entry of numbers, with six decimals. */
    static String entry(String keyword, double... values) {
        return keyword
                + Arrays.stream(values)
                        .mapToObj(value -> Text.format(" %.6f", value))
                        .collect(Collectors.joining());
    }

    void block(String heading, List<String> entries) {
        text.append(heading).append('\n');
        entries.forEach(entry -> text.append('\t').append(entry).append('\n'));
        text.append("\tend\n");
    }

    /** The limits of the potential above. */
    void limits(List<String> entries) {
        block("limit O" + potentials, entries);
    }

    void piemd(Piemd mass, OptionalDouble magnitude) {
        double kpc = model.kpcPerArcsec();
        List<String> entries = new ArrayList<>(List.of(
                "profil " + Piemd.PROFILE,
                entry("x_centre", mass.center().x()),
                entry("y_centre", mass.center().y()),
                entry("ellipticite", mass.ellipticity()),
                entry("angle_pos", mass.angleDeg()),
                entry("core_radius", mass.core()),
                entry("core_radius_kpc", mass.core() * kpc),
                entry("cut_radius", mass.cut()),
                entry("cut_radius_kpc", mass.cut() * kpc),
                entry("v_disp", mass.dispersion())));
        magnitude.ifPresent(known -> entries.add(entry("mag", known)));
        potential(entries);
    }

    void shear() {
        potential(List.of(
                "profil " + 14,
                entry("gamma", model.shear().length()),
                entry("angle_pos", Math.toDegrees(model.shear().angleRad() / 2)),
                entry("kappa", 0)));
    }

    private void potential(List<String> entries) {
        block(
                "potentiel O" + ++potentials,
                Stream.concat(entries.stream(), Stream.of(entry("z_lens", model.lensRedshift())))
                        .toList());
    }

    void grid(List<String> more) {
        int count = model.halos().size()
                + 1
                + model.singles().size()
                + model.listed().size();
        block(
                "grille",
                Stream.concat(Stream.of("nombre 128", "polaire 0", "nlentille " + count), more.stream())
                        .toList());
    }

    /** The whole text, with the field reaching this far from the reference. */
    String finished(double reach) {
        Cosmology cosmology = Cosmology.STANDARD;
        block(
                "cosmologie",
                List.of(
                        "model 1",
                        entry("H0", cosmology.hubble()),
                        entry("omegaM", cosmology.omegaMatter()),
                        entry("omegaX", 1 - cosmology.omegaMatter()),
                        entry("omegaK", 0),
                        entry("wX", -1),
                        entry("wa", 0)));
        block(
                "champ",
                List.of(entry("xmin", -reach), entry("xmax", reach), entry("ymin", -reach), entry("ymax", reach)));
        return text + "fini\n";
    }
}
