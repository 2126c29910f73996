package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.io.table.ImageLabels;
import fiji.plugin.fsq.io.text.CatalogLimits;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextFile;
import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensSum;
import fiji.plugin.fsq.sky.Sexagesimal;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;

/** What a Lenstool parameter file says. The files that it names are not opened here. */
public final class ParFile {
    /** Potentials whose redshifts differ by less lie in one plane. */
    private static final double PLANE_DEPTH = 0.03;

    private static final int MOST_POTENTIALS = 10_000;
    private static final int MOST_POTFILES = 20;

    /** The flag, two values and a precision that end a {@code z_m_limit}. */
    private static final int LIMIT_WORDS = 4;

    private final List<Potential> potentials = new ArrayList<>();
    private final List<Potfile> potfiles = new ArrayList<>();
    private final Map<String, OptionalDouble> modelRedshifts = new HashMap<>();
    private Optional<SkyPosition> reference = Optional.empty();
    private Optional<LineCells> multfile = Optional.empty();
    private double mostLenses = Double.POSITIVE_INFINITY;
    private boolean hasLimits;
    private boolean otherCosmology;
    private boolean whole;

    private ParFile() {}

    public static boolean recognizes(FileHead head) {
        return ParBlock.startsFile(head);
    }

    public static ParFile read(TextFile file) {
        ParFile par = new ParFile();
        par.whole = ParBlock.forEach(file, par::take);
        return par;
    }

    private void take(ParBlock block) {
        switch (block.kind()) {
            case "runmode" -> block.find("reference").ifPresent(entry -> reference = reference(entry));
            case "image" -> takeImages(block);
            case "potentiel" -> potentials.add(Potential.of(block, reference));
            case "potfile" -> Potfile.of(block).ifPresent(potfiles::add);
            case "grille" -> mostLenses = block.number("nlentille").orElse(mostLenses);
            case "limit" -> hasLimits = true;
            case "cosmologie" -> otherCosmology = !isOurs(block);
            default -> {
                // The other blocks say how Lenstool is to compute, and what it is to write.
            }
        }
        if (potentials.size() > MOST_POTENTIALS || modelRedshifts.size() > MOST_POTENTIALS) {
            throw block.heading()
                    .line()
                    .error(CatalogLimits.exceeded(MOST_POTENTIALS, "potentials or fitted redshifts")
                            + " Keep those near the images.");
        }
        if (potfiles.size() > MOST_POTFILES) {
            throw block.heading().line().error(CatalogLimits.exceeded(MOST_POTFILES, "potfiles") + " Join them.");
        }
    }

    /** Empty for 0 0, which is no place on the sky, and for one in pixels. */
    private static Optional<SkyPosition> reference(LineCells entry) {
        if (ParBlock.number(entry, 1) % 2 == 0) {
            return Optional.empty();
        }
        double ra = Numbers.isNumber(entry.text(2))
                ? Numbers.parse(entry.text(2))
                : Sexagesimal.parseRa(entry.text(2))
                        .orElseThrow(() -> entry.wrong(entry.text(2), "the reference's RA", "degrees or hh:mm:ss"));
        double dec = Numbers.isNumber(entry.text(3))
                ? Numbers.parse(entry.text(3))
                : Sexagesimal.parseDec(Numbers.inAscii(entry.text(3))).orElse(Double.NaN);
        if (!(Math.abs(dec) <= 90) || entry.size() > 4) {
            throw entry.wrong(
                    entry.text(3), "the reference's Dec", "degrees or ±dd:mm:ss within ±90°, at the end of the line");
        }
        return ra == 0 && dec == 0 ? Optional.empty() : Optional.of(new SkyPosition(ra, dec));
    }

    private void takeImages(ParBlock block) {
        block.find("multfile")
                .filter(entry -> ParBlock.number(entry, 1) != 0)
                .ifPresent(entry -> multfile = Optional.of(entry));
        for (LineCells limit : block.all("z_m_limit")) {
            int flag = limit.size() - LIMIT_WORDS;
            if (flag < 3) {
                throw limit.wrongCount("z_m_limit takes a number, a system, a flag, two values and a precision");
            }
            OptionalDouble fixed = ParBlock.number(limit, flag) == 0
                    ? OptionalDouble.of(ParBlock.number(limit, flag + 1))
                    : OptionalDouble.empty();
            if (ParBlock.number(limit, 1) != 0) {
                limit.texts().subList(2, flag).forEach(system -> modelRedshifts.put(ImageLabels.tidy(system), fixed));
            }
        }
    }

    private static boolean isOurs(ParBlock block) {
        Cosmology ours = Cosmology.STANDARD;
        double matter = block.number("omegam").orElse(block.number("omega").orElse(ours.omegaMatter()));
        return block.number("h0").orElse(ours.hubble()) == ours.hubble()
                && matter == ours.omegaMatter()
                && block.number("wx").orElse(-1) == -1;
    }

    public Optional<SkyPosition> reference() {
        return reference;
    }

    /** The line that names the file of multiple images. */
    public Optional<LineCells> multfile() {
        return multfile;
    }

    /** By system, those of {@code z_m_limit}: empty where the fit is left to find it. */
    public Map<String, OptionalDouble> modelRedshifts() {
        return Map.copyOf(modelRedshifts);
    }

    /** That of the strongest potential, or else of the first potfile. */
    public OptionalDouble redshift() {
        return DoubleStream.concat(
                        potentials.stream()
                                .sorted(Comparator.comparingDouble(each -> -strength(each)))
                                .mapToDouble(Potential::redshift),
                        potfiles.stream().mapToDouble(Potfile::redshift))
                .filter(redshift -> redshift > 0)
                .findFirst();
    }

    private static double strength(Potential potential) {
        return potential.piemd().map(Piemd::dispersion).orElse(potential.isLargeHalo() ? Double.MAX_VALUE : 0);
    }

    /** Those in the cluster's plane. */
    public List<Potential> potentials() {
        DoublePredicate inPlane = inPlane();
        return potentials.stream()
                .filter(potential -> inPlane.test(potential.redshift()))
                .toList();
    }

    /** Those in the cluster's plane. */
    public List<Potfile> potfiles() {
        DoublePredicate inPlane = inPlane();
        return potfiles.stream()
                .filter(potfile -> inPlane.test(potfile.redshift()))
                .toList();
    }

    private DoublePredicate inPlane() {
        double cluster = redshift().orElse(Double.NaN);
        return other -> !(other > 0 && Math.abs(other - cluster) > PLANE_DEPTH);
    }

    /** The rule by which a galaxy without a magnitude gets one: a potfile's, or else that of a galaxy with one. */
    public GalaxyScaling scaling() {
        return potfiles().stream()
                .filter(potfile -> !potfile.holdsHalos())
                .flatMap(potfile -> potfile.scaling().stream())
                .findFirst()
                .or(() -> potentials().stream()
                        .filter(each -> each.magnitude().isPresent() && !each.isLargeHalo())
                        .flatMap(each -> each.piemd().stream()
                                .filter(galaxy -> galaxy.dispersion() > 0)
                                .map(galaxy -> new GalaxyScaling(
                                        each.magnitude().getAsDouble(),
                                        galaxy.dispersion(),
                                        galaxy.core(),
                                        galaxy.cut())))
                        .reduce((earlier, later) -> later))
                .orElse(GalaxyScaling.USUAL);
    }

    /** The potentials of profiles 81 and 14 that are written out, as they act at D_ls/D_s = 1. */
    public Lens lens() {
        return new LensSum(potentials().stream()
                .flatMap(potential -> potential.lens().stream())
                .toList());
    }

    /** How many rows of its potfiles Lenstool takes: it stops at {@code nlentille} potentials in all. */
    public int roomForPotfiles() {
        // A count that leaves them no room at all was not meant to include them.
        return mostLenses > potentials.size() ? (int) (mostLenses - potentials.size()) : Integer.MAX_VALUE;
    }

    /** Whether it is the input of a fit, whose values are only where that starts. */
    public boolean isToBeFitted() {
        return hasLimits;
    }

    /** Whether it ends as Lenstool's files do. */
    public boolean isWhole() {
        return whole;
    }

    /** What the file holds that is neither a galaxy nor a large halo of the cluster, a phrase for each kind. */
    public List<String> unused() {
        List<String> unused = new ArrayList<>();
        List<Potential> inPlane = potentials();
        int elsewhere = potentials.size() - inPlane.size();
        if (elsewhere > 0) {
            unused.add(Text.count(elsewhere, "potential") + " at another redshift");
        }
        if (potfiles.size() > potfiles().size()) {
            unused.add(Text.count(potfiles.size() - (long) potfiles().size(), "potfile") + " at another redshift");
        }
        List<String> profiles = inPlane.stream()
                .filter(each -> each.piemd().isEmpty() && !each.isLargeHalo())
                .map(Potential::profile)
                .toList();
        if (!profiles.isEmpty()) {
            unused.add(Text.count(profiles.size(), "potential") + " of profile "
                    + Text.someOf(profiles.stream().distinct().toList(), 5));
        }
        if (otherCosmology) {
            unused.add("its cosmology, since ours is flat with H0 = 70 and Ωm = 0.3");
        }
        return unused;
    }
}
