package fiji.plugin.fsq.lenstool;

import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.io.lenstool.Piemd;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The texts of the exported project's .par files and potfile. */
record ProjectText(ParametricModel model, List<ExportedSystem> systems, ExportFrame frame, List<String> comments) {
    /** The field reaches this far beyond the farthest image, as a factor. */
    private static final double FIELD_MARGIN = 1.5;

    String best() {
        ParText par = new ParText(model, comments);
        par.block("runmode", List.of("reference 3 " + frame.reference()));
        par.grid(List.of());
        List<String> redshifts = fittedRedshifts()
                .mapToObj(s -> ParText.entry(
                        "z_m_limit 1 " + systems.get(s).number() + ".0 0",
                        model.redshifts().get(s),
                        0,
                        0))
                .toList();
        if (!redshifts.isEmpty()) {
            par.block("image", redshifts);
        }
        model.halos().forEach(halo -> par.piemd(halo, OptionalDouble.empty()));
        par.shear();
        model.singles().forEach(single -> par.piemd(single.mass(), OptionalDouble.of(single.magnitude())));
        for (MemberGalaxy galaxy : model.listed()) {
            par.piemd(
                    model.scaling().galaxy(galaxy.position(), galaxy.magnitude()),
                    OptionalDouble.of(galaxy.magnitude()));
        }
        return par.finished(reach());
    }

    /** Lenstool is to take each image's position as good to this many arcsec. */
    String input(Limits limits, double positionError) {
        ParText par = new ParText(model, comments);
        par.block("runmode", List.of("reference 3 " + frame.reference(), "inverse 3 0.2 100"));
        List<String> image = new ArrayList<>(List.of("multfile 1 " + LenstoolExport.IMAGES));
        for (int s : fittedRedshifts().toArray()) {
            image.add(limits.ofRedshift(
                    "z_m_limit " + image.size() + " " + systems.get(s).number() + ".0",
                    systems.get(s),
                    model.redshifts().get(s)));
        }
        image.addAll(List.of("forme -1", "mult_wcs 1", ParText.entry("sigposArcsec", positionError)));
        par.block("image", image);
        par.grid(List.of(
                "nlens_opt " + (model.halos().size() + 1 + model.singles().size())));
        for (int index = 0; index < model.halos().size(); index++) {
            par.piemd(model.halos().get(index), OptionalDouble.empty());
            par.limits(limits.ofHalo(index));
        }
        par.shear();
        par.limits(limits.ofShear());
        for (ParametricModel.Single single : model.singles()) {
            par.piemd(single.mass(), OptionalDouble.of(single.magnitude()));
            par.limits(limits.ofSingle(single.mass()));
        }
        if (!model.listed().isEmpty()) {
            par.block("potfile0", potfileEntries(limits));
        }
        return par.finished(reach());
    }

    private List<String> potfileEntries(Limits limits) {
        List<String> entries = new ArrayList<>(List.of(
                "filein 1 " + LenstoolExport.POTFILE,
                ParText.entry("zlens", model.lensRedshift()),
                "type " + Piemd.PROFILE,
                ParText.entry("corekpc", model.scaling().core() * model.kpcPerArcsec()),
                ParText.entry("mag0", model.scaling().magnitude())));
        entries.addAll(limits.ofPotfile());
        entries.addAll(List.of(
                ParText.entry("slope 0", 4, 0),
                ParText.entry("vdslope 0", 4, 0),
                ParText.entry("vdscatter 0", 0, 0),
                ParText.entry("rcutscatter 0", 0, 0)));
        return entries;
    }

    String potfile() {
        StringBuilder text = new StringBuilder("#REFERENCE 3 " + frame.reference() + "\n");
        for (int row = 0; row < model.listed().size(); row++) {
            MemberGalaxy galaxy = model.listed().get(row);
            text.append(ParText.entry(
                            Integer.toString(row + 1),
                            galaxy.position().x(),
                            galaxy.position().y(),
                            1,
                            1,
                            0,
                            galaxy.magnitude(),
                            0))
                    .append('\n');
        }
        return text.toString();
    }

    private IntStream fittedRedshifts() {
        return IntStream.range(0, systems.size()).filter(s -> !systems.get(s).sure());
    }

    private double reach() {
        return Math.ceil(FIELD_MARGIN
                * systems.stream()
                        .flatMap(system -> system.images().stream())
                        .mapToDouble(image -> Math.max(Math.abs(image.x()), Math.abs(image.y())))
                        .max()
                        .orElseThrow());
    }
}
