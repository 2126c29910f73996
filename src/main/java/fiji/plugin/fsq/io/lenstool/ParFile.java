package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.StatedCosmology;
import fiji.plugin.fsq.halo.model.Distances;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.ImageLabels;
import fiji.plugin.fsq.io.table.Row;
import fiji.plugin.fsq.io.text.CatalogLimit;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What a Lenstool parameter file says of the cluster's plane. The files that it names are not opened here. */
public final class ParFile {
    /** Potentials whose redshifts differ by less lie in one plane. */
    private static final double PLANE_DEPTH = 0.03;

    /** Over 1 + z: a Gaussian limit that is wider says far less than a photometric redshift. */
    private static final double WIDEST_ESTIMATE = 0.25;

    /** The flag, two values and a precision that end a {@code z_m_limit}. */
    private static final int LIMIT_WORDS = 4;

    private final CatalogRows remarks;
    private final Optional<StatedCosmology> cosmology;
    private final List<Potential> potentials = new ArrayList<>();
    private final List<Potfile> potfiles = new ArrayList<>();
    private final Map<String, OptionalDouble> modelRedshifts = new LinkedHashMap<>();
    private final Set<String> unused = new LinkedHashSet<>();
    private Optional<SkyPosition> reference = Optional.empty();
    private Optional<LineCells> multfile = Optional.empty();
    private Optional<ParBlock> lastPotential = Optional.empty();
    private double mostLenses = Double.POSITIVE_INFINITY;
    private OptionalDouble redshift = OptionalDouble.empty();
    private OptionalDouble positionError = OptionalDouble.empty();
    private int written;
    private boolean hasLimits;

    private ParFile(CatalogRows remarks) {
        this.remarks = remarks;
        cosmology = ParCosmology.in(remarks);
    }

    public static boolean recognizes(FileHead head) {
        return ParBlock.startsFile(head);
    }

    /** The file is that of the remarks, which are told what is not used. */
    public static ParFile read(CatalogRows remarks) {
        ParFile par = new ParFile(remarks);
        if (!ParBlock.forEach(remarks.file(), par::take)) {
            remarks.warn("It does not end with fini, so it may be truncated.");
        }
        par.keepOnePlane();
        par.describe();
        return par;
    }

    private void take(ParBlock block) {
        Cosmology ofKpc = Distances.cosmologyOf(cosmology.orElse(StatedCosmology.USUAL));
        switch (block.kind()) {
            case "runmode" -> block.find("reference").ifPresent(entry -> reference = reference(entry));
            case "image" -> takeImages(block);
            case "potentiel" -> {
                potentials.add(Potential.of(block, Optional.empty(), reference, ofKpc));
                lastPotential = Optional.of(block);
            }
            case "potfile" -> Potfile.of(block, ofKpc).ifPresent(potfiles::add);
            case "grille" -> mostLenses = block.number("nlentille").orElse(mostLenses);
            case "limit" -> {
                lastPotential.ifPresent(freed -> potentials.set(
                        potentials.size() - 1, Potential.of(freed, Optional.of(block), reference, ofKpc)));
                hasLimits = true;
            }

            default -> {
                // The other blocks say how Lenstool is to compute, and what it is to write.
            }
        }
        CatalogLimit.POTENTIALS.check(
                Math.max(potentials.size(), modelRedshifts.size()),
                block.heading().line());
        CatalogLimit.POTFILES.check(potfiles.size(), block.heading().line());
    }

    /** Empty for 0 0, which is no place on the sky, and for one in pixels. */
    private Optional<SkyPosition> reference(LineCells entry) {
        if (ParBlock.number(entry, 1) % 2 == 0) {
            return Optional.empty();
        }
        if (Numbers.isNumber(entry.text(4))) {
            throw entry.wrongCount("reference takes a mode, an RA and a Dec");
        }
        SkyPosition place = new Row(entry, Columns.of("-,-,ra,dec"), remarks).reference();
        return place.raDeg() == 0 && place.decDeg() == 0 ? Optional.empty() : Optional.of(place);
    }

    private void takeImages(ParBlock block) {
        block.find("multfile")
                .filter(entry -> ParBlock.number(entry, 1) != 0)
                .ifPresent(entry -> multfile = Optional.of(entry));
        block.find("sigposarcsec").ifPresent(this::takePositionError);
        for (LineCells limit : block.all("z_m_limit")) {
            int flag = limit.size() - LIMIT_WORDS;
            // People add words after the numbers.
            while (flag >= 3 && !Numbers.isNumber(limit.text(flag + LIMIT_WORDS - 1))) {
                flag--;
            }
            if (flag < 3 || !Numbers.isWhole(limit.text(flag))) {
                throw limit.wrongCount("z_m_limit takes a number, a system, a flag, two values and a precision");
            }
            Limit prior = Limit.at(limit, flag);
            OptionalDouble estimate = prior.isWithin(WIDEST_ESTIMATE * (1 + prior.first()))
                    ? OptionalDouble.of(prior.first())
                    : OptionalDouble.empty();
            if (ParBlock.number(limit, 1) != 0) {
                limit.texts()
                        .subList(2, flag)
                        .forEach(system -> modelRedshifts.put(ImageLabels.tidyLabel(system), estimate));
            }
        }
    }

    /** It is one value, or a limit. An error that Lenstool is to fit is left to our fit too. */
    private void takePositionError(LineCells entry) {
        boolean isLimit = Numbers.isNumber(entry.text(2));
        if (isLimit && ParBlock.number(entry, 1) != 0) {
            unused.add("sigposArcsec, which has limits and no value");
        } else {
            positionError =
                    OptionalDouble.of(entry.number(entry.text(isLimit ? 2 : 1), entry.text(0), ValueType.positive()));
        }
    }

    /** Empty if the file has no such block. */
    Optional<StatedCosmology> cosmology() {
        return cosmology;
    }

    /** Of every image, in arcsec. */
    OptionalDouble positionError() {
        return positionError;
    }

    public Optional<SkyPosition> reference() {
        return reference;
    }

    /** The line that names the file of multiple images. */
    Optional<LineCells> multfile() {
        return multfile;
    }

    /**
     * By system, the redshift of each {@code z_m_limit}: empty where the fit is left to find it. A limit names its system by
     * the id of an image, which need not be listed, or by the system's own name.
     *
     * @param digitsOnly whether the ids are such as 11, which then names system 1 even if there is a system 11
     */
    public Map<String, OptionalDouble> modelRedshifts(Set<String> systems, boolean digitsOnly) {
        Map<String, OptionalDouble> bySystem = new HashMap<>();
        List<String> unknown = new ArrayList<>();
        modelRedshifts.forEach((name, redshift) -> {
            String stem = ImageId.of(name).system();
            Stream<String> meanings = digitsOnly
                    ? Stream.of(stem, name)
                    : name.matches("\\d++") ? Stream.of(name) : Stream.of(name, stem);
            meanings.filter(systems::contains)
                    .findFirst()
                    .ifPresentOrElse(system -> bySystem.put(system, redshift), () -> unknown.add(name));
        });
        remarks.noteOn(unknown, "No images are listed for the z_m_limit of %s.");
        return bySystem;
    }

    /** That of the main halo, or else of the first potfile. */
    public OptionalDouble redshift() {
        return redshift;
    }

    private void keepOnePlane() {
        Predicate<Potential> isAmongGalaxies = potential -> potential.isLargeHalo()
                && potfiles.stream()
                        .anyMatch(potfile -> Math.abs(potfile.redshift() - potential.redshift()) <= PLANE_DEPTH);
        DoubleStream strongestFirst = potentials.stream()
                .sorted(Comparator.<Potential, Boolean>comparing(isAmongGalaxies::test)
                        .thenComparingDouble(Potential::dispersion)
                        .reversed())
                .mapToDouble(Potential::redshift);
        DoubleStream ofPotfiles = potfiles.stream().mapToDouble(Potfile::redshift);
        redshift = DoubleStream.concat(strongestFirst, ofPotfiles)
                .filter(z -> z > 0)
                .findFirst();
        written = potentials.size();
        DoublePredicate elsewhere = z -> z > 0 && Math.abs(z - redshift.orElse(z)) > PLANE_DEPTH;
        if (potentials.removeIf(potential -> elsewhere.test(potential.redshift()))) {
            unused.add(Text.count(written - (long) potentials.size(), "potential") + " at another redshift");
        }
        if (potfiles.removeIf(potfile -> elsewhere.test(potfile.redshift()))) {
            unused.add("the potfiles at another redshift");
        }
    }

    public List<Potential> potentials() {
        return List.copyOf(potentials);
    }

    List<Potfile> potfiles() {
        return List.copyOf(potfiles);
    }

    /** The rule by which all galaxies get comparable magnitudes: a potfile's, or else that of the last galaxy with one. */
    GalaxyScaling scaling() {
        return potfiles.stream()
                .flatMap(potfile -> potfile.scaling().stream())
                .findFirst()
                .or(() -> potentials.stream()
                        .flatMap(each -> each.scaling().stream())
                        .reduce((earlier, later) -> later))
                .orElse(GalaxyScaling.USUAL);
    }

    /** How many rows of its potfiles Lenstool takes: it stops at {@code nlentille} potentials in all. */
    int roomForPotfiles() {
        // A count that leaves them no room at all was not meant to include them.
        return mostLenses > written ? (int) (mostLenses - written) : Integer.MAX_VALUE;
    }

    private void describe() {
        List<String> profiles = potentials.stream()
                .filter(each -> each.piemd().isEmpty() && !each.isLargeHalo())
                .map(Potential::profile)
                .toList();
        if (!profiles.isEmpty()) {
            unused.add(Text.count(profiles.size(), "potential") + " of profile "
                    + Text.someOf(profiles.stream().distinct().toList(), 5));
        }
        if (cosmology.isEmpty()) {
            unused.add("H0 = 50 and Ωm = 1, which Lenstool 6.8 takes without a cosmology block");
        }
        if (hasLimits && potentials.stream().anyMatch(Potential::isLargeHalo)) {
            remarks.note("Its halos stand where its fit starts; for the fitted ones, give best.par as members.");
        }
        if (!unused.isEmpty()) {
            remarks.note("Not used: " + String.join("; ", unused) + ".");
        }
        if (mostLenses < written) {
            remarks.warn("It has more potentials than nlentille counts, and all were read. Remove any not meant.");
        }
    }
}
