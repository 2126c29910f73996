package fiji.plugin.fsq.halo.likelihood;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.Distances;
import fiji.plugin.fsq.halo.model.FieldSamples;
import fiji.plugin.fsq.halo.model.FittedImages;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.model.Sites;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensSum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The terms of all systems, one after the other, and the noise that unknown mass makes in their rows. */
public final class Likelihood {
    private final FittedImages images;
    private final BitSet heldMembers;
    private final List<Positions> positions = new ArrayList<>();
    private final List<List<Term>> terms = new ArrayList<>();
    private final Row[] rows;
    private final int[] firstRow;
    private final Sites sites;
    private final double[][] memberRows;
    private final double[][] sharedNoise;
    private final JacobianScale jacobianScale;

    public Likelihood(FittedImages images) {
        this(images, new BitSet());
    }

    private Likelihood(FittedImages images, BitSet heldMembers) {
        this.images = images;
        this.heldMembers = heldMembers;
        List<Row> all = new ArrayList<>();
        firstRow = new int[images.systems().size() + 1];
        for (int s = 0; s < images.systems().size(); s++) {
            positions.add(new Positions(images.systems().get(s), images.firstImage(s), images.knotsBeside(s)));
            terms.add(Stream.<Term>concat(Stream.of(positions.get(s)), delays(s).stream())
                    .toList());
            terms.get(s).forEach(term -> all.addAll(term.rows()));
            firstRow[s + 1] = all.size();
        }
        rows = all.toArray(Row[]::new);
        sites = Sites.at(images.positions(), images.timedImages());
        memberRows = new double[images.members().spheres().size()][];
        for (int k = 0; k < memberRows.length; k++) {
            FieldSamples field = FieldSamples.of(images.members().spheres().get(k), sites);
            sites.members().add(field, isHeld(k) ? Priors.LEAST_MEMBER_SHARE : 1);
            memberRows[k] = isHeld(k) ? new double[rows.length] : rowsOf(field);
        }
        sharedNoise = new double[rows.length][];
        Parallel.forEach(rows.length, "", Progress.NONE, row -> sharedNoise[row] = sharedWith(row));
        jacobianScale = new JacobianScale(images);
    }

    /** With these members, too, held at their least strength. */
    public Likelihood holding(List<Integer> more) {
        BitSet held = (BitSet) heldMembers.clone();
        more.forEach(held::set);
        return new Likelihood(images, held);
    }

    /** Whether this member has its least strength, and no scatter. */
    public boolean isHeld(int member) {
        return heldMembers.get(member);
    }

    public FittedImages images() {
        return images;
    }

    public Sites sites() {
        return sites;
    }

    public Positions positions(int system) {
        return positions.get(system);
    }

    /** Their nuisances follow that of the system's distance ratio, so that each later arrival's has that arrival's number. */
    Optional<Delays> delays(int system) {
        return Optional.of(images.arrivals(system))
                .filter(arrivals -> !arrivals.isEmpty())
                .map(arrivals -> new Delays(
                        images.systems().get(system),
                        images.firstImage(system),
                        arrivals,
                        images.frame().unit()));
    }

    /** For each member, those of its scatter. */
    public double[][] memberRows() {
        return memberRows;
    }

    public int rows() {
        return rows.length;
    }

    /** The knots of one galaxy repeat each other, and so share one system's count. */
    public double independentRows() {
        return IntStream.range(0, terms.size())
                .mapToDouble(s -> (double) (firstRow[s + 1] - firstRow[s]) / images.knotsBeside(s))
                .sum();
    }

    /** The next system's is where this one's rows end. */
    public int firstRow(int system) {
        return firstRow[system];
    }

    JacobianScale jacobianScale() {
        return jacobianScale;
    }

    double[] expectedRatios(Distances distances) {
        return positions.stream()
                .mapToDouble(system -> system.expectedRatio(distances))
                .toArray();
    }

    double[] observed(Distances distances) {
        double[] observed = new double[rows.length];
        int row = 0;
        for (List<Term> ofSystem : terms) {
            for (Term term : ofSystem) {
                double[] own = term.observed(distances);
                System.arraycopy(own, 0, observed, row, own.length);
                row += own.length;
            }
        }
        return observed;
    }

    /** Those of all a system's terms. The first is the error of its distance ratio. */
    List<Nuisance> nuisances(int system, Distances distances) {
        List<Nuisance> nuisances = new ArrayList<>();
        int row = firstRow[system];
        for (Term term : terms.get(system)) {
            nuisances.addAll(term.noise(distances, row));
            row += term.rows().size();
        }
        return nuisances;
    }

    /** How the rows read a deflection of one image alone: along x, and along y. */
    public List<Direction> ownDeflection(int system, int image) {
        return List.of(reading(system, image, new Point(1, 0)), reading(system, image, new Point(0, 1)));
    }

    Direction reading(int system, int image, Point deflection) {
        double[] read = new double[firstRow[system + 1] - firstRow[system]];
        Arrays.setAll(read, row -> rows[firstRow[system] + row].weightAt(image).dot(deflection));
        return new Direction(firstRow[system], read);
    }

    public double[] rowsOf(FieldSamples field) {
        double[] read = new double[rows.length];
        for (int row = 0; row < read.length; row++) {
            read[row] = rows[row].read(field);
        }
        return read;
    }

    public double[] rowsOf(Lens lens) {
        return rowsOf(FieldSamples.of(lens, sites));
    }

    /** The transpose of {@link #rowsOf(FieldSamples)}: the weight that a sum over the rows gives to each image. */
    public FieldSamples atImages(double[] factors) {
        FieldSamples weights = FieldSamples.zero(sites.count());
        for (int row = 0; row < rows.length; row++) {
            rows[row].addTo(weights, factors[row]);
        }
        return weights;
    }

    /** A new copy of the rows' covariance by substructure and by the members' scatter. */
    double[][] copyOfSharedNoise() {
        return Stream.of(sharedNoise).map(double[]::clone).toArray(double[][]::new);
    }

    private double[] sharedWith(int column) {
        Row row = rows[column];
        List<Point> at = images.positions();
        double[] entries = rowsOf(new LensSum(images.substructure()
                .ripples(
                        1,
                        List.of(at.get(row.first()), at.get(row.second())),
                        List.of(row.atFirst(), row.atSecond()),
                        new double[] {row.ofPotential(), -row.ofPotential()})));
        double[] factors = new double[memberRows.length];
        Arrays.setAll(factors, k -> Priors.MEMBER_SCATTER * Priors.MEMBER_SCATTER * memberRows[k][column]);
        Vectors.add(entries, memberRows, factors, column);
        return entries;
    }
}
