package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.catalog.Arrival;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.Knots;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.Cosmology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The systems that a fit uses and the members beside them, in its frame. Images are numbered through all systems. */
public final class FittedImages {
    private final Catalog catalog;
    private final FitFrame frame;
    private final List<ImageSystem> systems = new ArrayList<>();
    private final List<Galaxy> galaxies = new ArrayList<>();
    private final List<Galaxy> galaxyOfSystem = new ArrayList<>();
    private final int[] firstImage;
    private final List<Point> positions;
    private final MemberLenses members;
    private final List<List<Arrival>> arrivals;
    private final OptionalDouble unitKpc;
    private final double profileDoubt;

    /**
     * One lensed galaxy. Each of its knots is a system, and most galaxies have one.
     *
     * @param end the system after its last
     * @param images each as the numbers of the knots' images that it holds
     */
    public record Galaxy(int first, int end, List<List<Integer>> images) {
        public int knots() {
            return end - first;
        }
    }

    /** The galaxies are lists of knots, as {@link Knots#galaxies} gives them, and still in the catalog's frame. */
    public FittedImages(Catalog catalog, List<List<ImageSystem>> fitted, FitFrame frame) {
        this.catalog = catalog;
        this.frame = frame;
        firstImage = new int[fitted.stream().mapToInt(List::size).sum() + 1];
        fitted.forEach(this::add);
        positions =
                systems.stream().flatMap(system -> system.positions().stream()).toList();
        members = MemberLenses.of(catalog.cluster(), frame, unitArcsec(), positions);
        unitKpc = unitInKpc();
        boolean physical = unitKpc.isPresent()
                && systems.stream().anyMatch(system -> system.redshift().isPresent());
        arrivals = systems.stream()
                .map(system -> physical ? Arrival.of(system) : List.<Arrival>of())
                .toList();
        profileDoubt = unitKpc.isPresent() ? profileDoubtAt(unitKpc.getAsDouble()) : Priors.PROFILE_DOUBT_WITHOUT_KPC;
    }

    private static double profileDoubtAt(double unitKpc) {
        return Math.max(1, Math.min(Priors.MOST_PROFILE_DOUBT, Math.pow(Priors.SMALL_UNIT_KPC / unitKpc, 3)));
    }

    private void add(List<ImageSystem> knots) {
        int first = systems.size();
        for (ImageSystem knot : knots) {
            systems.add(knot.mapped(frame.toFit()::apply));
            firstImage[systems.size()] =
                    firstImage[systems.size() - 1] + knot.images().size();
        }
        List<List<Integer>> images = Knots.wholeImages(knots).stream()
                .map(whole ->
                        whole.stream().map(image -> firstImage[first] + image).toList())
                .toList();
        Galaxy galaxy = new Galaxy(first, systems.size(), images);
        galaxies.add(galaxy);
        galaxyOfSystem.addAll(Collections.nCopies(knots.size(), galaxy));
    }

    public Catalog catalog() {
        return catalog;
    }

    public FitFrame frame() {
        return frame;
    }

    /** Of the catalog's unit. */
    public OptionalDouble arcsecPerUnit() {
        return catalog.frame().arcsecPerUnit(frame.toCatalog().apply(Point.ORIGIN));
    }

    /** The size of the fit's unit, or a typical one where the catalog's is unknown. */
    public double unitArcsec() {
        return arcsecPerUnit().stream()
                .map(scale -> scale * frame.unit())
                .findFirst()
                .orElse(Priors.TYPICAL_UNIT_ARCSEC);
    }

    /** The same in kpc; empty unless the catalog has a scale and the cluster's redshift. */
    public OptionalDouble unitKpc() {
        return unitKpc;
    }

    private OptionalDouble unitInKpc() {
        Cosmology cosmology = Distances.cosmologyOf(catalog.cluster().cosmology());
        return catalog.cluster().redshift().stream()
                .filter(any -> arcsecPerUnit().isPresent())
                .map(redshift ->
                        Distances.planeAt(cosmology, redshift, unitArcsec()).kpcPerUnit())
                .findFirst();
    }

    /** How many times wider than usual the priors on the radial profile are; see {@link Priors#MOST_PROFILE_DOUBT}. */
    public double profileDoubt() {
        return profileDoubt;
    }

    /** Those that the fit uses. Days mean nothing to it without a scale, the cluster's redshift and a source's. */
    public List<Arrival> arrivals(int system) {
        return arrivals.get(system);
    }

    /** The numbers of the images that have one of those. */
    public int[] timedImages() {
        return IntStream.range(0, systems.size())
                .flatMap(system -> arrivals(system).stream().mapToInt(arrival -> firstImage[system] + arrival.place()))
                .toArray();
    }

    public List<ImageSystem> systems() {
        return Collections.unmodifiableList(systems);
    }

    public OptionalInt indexOf(String system) {
        return IntStream.range(0, systems.size())
                .filter(index -> systems.get(index).name().equals(system))
                .findFirst();
    }

    public List<Galaxy> galaxies() {
        return Collections.unmodifiableList(galaxies);
    }

    /** How many knots this system's galaxy has. */
    public int knotsBeside(int system) {
        return galaxyOfSystem.get(system).knots();
    }

    public List<Point> positions() {
        return positions;
    }

    /** The next system's is where this one's images end. */
    public int firstImage(int system) {
        return firstImage[system];
    }

    public int systemOf(int image) {
        int found = Arrays.binarySearch(firstImage, image);
        return found >= 0 ? found : -found - 2;
    }

    public MemberLenses members() {
        return members;
    }

    public Substructure substructure() {
        return Substructure.beside(members);
    }
}
