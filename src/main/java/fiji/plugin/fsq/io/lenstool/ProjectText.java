package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.Version;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The files of an exported project, with the keywords and the layout of Lenstool's own. */
public record ProjectText(ParametricModel model, List<ExportedSystem> systems, ExportFrame frame) {
    private static final String INPUT = "input.par";
    private static final String BEST = "best.par";
    private static final String IMAGES = "images.cat";
    private static final String MEMBERS = "members.cat";
    public static final List<String> NAMES = List.of(INPUT, BEST, IMAGES, MEMBERS);

    /** It ends each limit but a potfile's. */
    private static final String PRECISION = " 0.010000";

    /** The field reaches this far beyond the farthest image, as a factor. */
    private static final double FIELD_MARGIN = 1.5;

    private static final String PIEMD = """
            profil 81
            x_centre %f
            y_centre %f
            ellipticite %f
            angle_pos %f
            core_radius %f
            core_radius_kpc %f
            cut_radius %f
            cut_radius_kpc %f
            v_disp %f
            %sz_lens %f
            """;

    private static final String POTFILE = """
            filein 1 %s
            zlens %f
            type 81
            corekpc %f
            mag0 %f
            %sslope 0 4.000000 0.000000
            vdslope 0 4.000000 0.000000
            vdscatter 0 0.000000 0.000000
            rcutscatter 0 0.000000 0.000000
            """;

    /**
     * What input.par frees, by keyword, and how well it takes each image's position to be known.
     *
     * @param potentials of the halos, the shear, the single galaxies and the freed ones
     * @param redshifts by the system's place in the list
     */
    public record Freedom(
            List<Map<String, Limit>> potentials,
            Map<String, Limit> potfile,
            IntFunction<Limit> redshifts,
            double positionArcsec) {}

    /** Their texts by their names. The .par files start with the catalog's name, and with these sentences. */
    public Map<String, String> files(Catalog catalog, Freedom freedom, String quality) {
        Map<String, String> texts = new HashMap<>();
        texts.put(INPUT, comments(catalog, quality) + input(freedom));
        texts.put(BEST, comments(catalog, quality) + best());
        Catalog images = catalog.withSystems(
                systems.stream().map(ExportedSystem::asListed).toList());
        texts.put(
                IMAGES,
                LenstoolWriter.toText(frame.plane().isPresent() ? images : images.inFrame(Frame.ARCSEC, frame::apply)));
        if (!model.listed().isEmpty()) {
            texts.put(MEMBERS, potfile());
        }
        return texts;
    }

    private String comments(Catalog catalog, String quality) {
        List<String> comments = new ArrayList<>();
        comments.add("Written by FSQ for Fiji " + Version.number() + " from " + plain(catalog.fileName()) + ".");
        comments.addAll(List.of(quality.split("(?<=process,|\\.) ")));
        for (ExportedSystem system : systems) {
            if (!system.number().equals(system.system().name())) {
                comments.add("System " + system.number() + " is the catalog's "
                        + plain(system.system().name()) + ".");
            }
        }
        return comments.stream().collect(Collectors.joining("\n#", "#", "\n"));
    }

    /** Lenstool reads ASCII, in short lines. */
    private static String plain(String name) {
        return name.substring(0, Math.min(name.length(), 40)).replaceAll("[^ -~]", "?");
    }

    private String best() {
        String redshifts = fittedRedshifts().stream()
                .map(s -> line(
                        "z_m_limit 1 %s.0 0 %f 0.000000 0.000000",
                        systems.get(s).number(), model.redshifts().get(s)))
                .collect(Collectors.joining());
        List<String> potentials = freePotentials();
        for (MemberGalaxy galaxy : model.listed()) {
            potentials.add(member(model.scaling().galaxy(galaxy.position(), galaxy.magnitude()), galaxy.magnitude()));
        }
        return block("runmode", line("reference 3 %s", frame.reference()))
                + block("grille", grid())
                + (redshifts.isEmpty() ? "" : block("image", redshifts))
                + numbered(potentials, List.of())
                + ending();
    }

    private String input(Freedom freedom) {
        StringBuilder image = new StringBuilder(line("multfile 1 %s", IMAGES));
        int count = 0;
        for (int s : fittedRedshifts()) {
            image.append(line(
                    "z_m_limit %d %s.0 %s",
                    ++count,
                    systems.get(s).number(),
                    freedom.redshifts().apply(s).text() + PRECISION));
        }
        image.append("forme -1\nmult_wcs 1\n").append(line("sigposArcsec %f", freedom.positionArcsec()));
        List<String> potentials = freePotentials();
        GalaxyScaling rule = model.scaling();
        double coreKpc = rule.core() * model.kpcPerArcsec();
        String potfile = Text.format(
                POTFILE, MEMBERS, model.lensRedshift(), coreKpc, rule.magnitude(), entries(freedom.potfile(), ""));
        return block("runmode", line("reference 3 %s", frame.reference()) + "inverse 3 0.2 100")
                + block("image", image.toString())
                + block("grille", grid() + "nlens_opt " + potentials.size())
                + numbered(potentials, freedom.potentials())
                + (model.listed().isEmpty() ? "" : block("potfile0", potfile))
                + ending();
    }

    private String potfile() {
        StringBuilder text = new StringBuilder(line("#REFERENCE 3 %s", frame.reference()));
        int row = 0;
        for (MemberGalaxy galaxy : model.listed()) {
            Point place = galaxy.position();
            text.append(line(
                    "%d %f %f 1.000000 1.000000 0.000000 %f 0.000000",
                    ++row, place.x(), place.y(), galaxy.magnitude()));
        }
        return text.toString();
    }

    /** The halos, the shear, the single galaxies and the freed ones. */
    private List<String> freePotentials() {
        List<String> potentials = new ArrayList<>();
        model.halos().forEach(halo -> potentials.add(piemd(halo, "", model.lensRedshift())));
        double angleDeg = Math.toDegrees(model.shear().angleRad() / 2);
        potentials.add(line(
                "profil 14\ngamma %f\nangle_pos %f\nkappa 0.000000\nz_lens %f",
                model.shear().length(), angleDeg, model.lensRedshift()));
        model.singles().forEach(single -> potentials.add(member(single.mass(), single.magnitude())));
        model.freed().forEach(galaxy -> potentials.add(piemd(galaxy.mass(), "", galaxy.redshift())));
        return potentials;
    }

    private String member(Piemd mass, double magnitude) {
        return piemd(mass, line("mag %f", magnitude), model.lensRedshift());
    }

    private String piemd(Piemd mass, String light, double redshift) {
        double kpc = model.kpcPerArcsecAt(redshift);
        return Text.format(
                PIEMD,
                mass.center().x(),
                mass.center().y(),
                mass.ellipticity(),
                mass.angleDeg(),
                mass.core(),
                mass.core() * kpc,
                mass.cut(),
                mass.cut() * kpc,
                mass.dispersion(),
                light,
                redshift);
    }

    private static String numbered(List<String> potentials, List<Map<String, Limit>> limits) {
        return IntStream.range(0, potentials.size())
                .mapToObj(k -> block("potentiel O" + (k + 1), potentials.get(k))
                        + (limits.isEmpty() ? "" : block("limit O" + (k + 1), entries(limits.get(k), PRECISION))))
                .collect(Collectors.joining());
    }

    private String grid() {
        return line(
                "nombre 128\npolaire 0\nnlentille %d",
                freePotentials().size() + model.listed().size());
    }

    private String ending() {
        double reach = Math.ceil(FIELD_MARGIN
                * ExportedSystem.imagesOf(systems).stream()
                        .mapToDouble(image -> Math.max(Math.abs(image.x()), Math.abs(image.y())))
                        .max()
                        .orElseThrow());
        double matter = model.cosmology().omegaMatter();
        String cosmology =
                line("model 1\nH0 %f\nomegaM %f\nomegaX %f", model.cosmology().hubble(), matter, 1 - matter);
        return block("cosmologie", cosmology + "omegaK 0.000000\nwX -1.000000\nwa 0.000000")
                + block("champ", line("xmin %f\nxmax %f\nymin %f\nymax %f", -reach, reach, -reach, reach)) + "fini\n";
    }

    private List<Integer> fittedRedshifts() {
        return IntStream.range(0, systems.size())
                .filter(s -> !systems.get(s).sure())
                .boxed()
                .toList();
    }

    private static String entries(Map<String, Limit> limits, String ending) {
        return new TreeMap<>(limits)
                .entrySet().stream()
                        .map(limit ->
                                line("%s %s%s", limit.getKey(), limit.getValue().text(), ending))
                        .collect(Collectors.joining());
    }

    private static String block(String heading, String entries) {
        return entries.lines().collect(Collectors.joining("\n\t", heading + "\n\t", "\n\tend\n"));
    }

    /** It ends in a line feed on every system. */
    private static String line(String format, Object... values) {
        return Text.format(format, values) + "\n";
    }
}
