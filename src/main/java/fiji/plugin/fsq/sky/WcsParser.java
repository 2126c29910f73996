package fiji.plugin.fsq.sky;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a {@link Wcs} from header cards, and refuses whatever it would get wrong. */
final class WcsParser {
    private static final String MATRIX_KEY = "^(PC|CD)0*([12])[_-]?0*([12])$";
    private static final Pattern CELESTIAL = Pattern.compile("(RA--|DEC-|.L(ON|AT)|..L[NT])-.*");
    private static final Map<String, Double> DEGREES_PER_UNIT = Map.of(
            "",
            1.0,
            "DEG",
            1.0,
            "DEGREE",
            1.0,
            "DEGREES",
            1.0,
            "ARCMIN",
            1 / 60.0,
            "ARCSEC",
            1 / 3600.0,
            "MAS",
            1 / 3.6e6,
            "RAD",
            180 / Math.PI);

    private final HeaderValues cards;
    private final boolean oldPc;
    private final int raAxis;
    private final int decAxis;

    WcsParser(HeaderValues cards) {
        this.cards = withUsualSpelling(cards);
        oldPc = cards.keysLike("PC[12]_[12]").isEmpty();
        raAxis = cards.text("CTYPE1").startsWith("DEC-") ? 2 : 1;
        decAxis = 3 - raAxis;
    }

    /** PC001002, PC01_02 and their like become PC1_2, unless that is there too; and PV1_05, PV1_5. */
    private static HeaderValues withUsualSpelling(HeaderValues cards) {
        Map<String, String> values = new HashMap<>(cards.values());
        for (String key : cards.keysLike(MATRIX_KEY + "|PV0*[12]_\\d+")) {
            values.putIfAbsent(
                    key.replaceFirst(MATRIX_KEY, "$1$2_$3").replaceFirst("PV0*(\\d)_0*(?=\\d)", "PV$1_"),
                    cards.values().get(key));
        }
        return new HeaderValues(values);
    }

    Optional<Wcs> parse() {
        if (!CELESTIAL.matcher(cards.text("CTYPE1")).matches()) {
            if (cards.has("AMDX1") || cards.has("PLTRAH")) {
                throw new FsqException("it has only a DSS plate solution, which is not supported");
            }
            if (cards.text("CTYPE1").matches("RA|DEC")
                    || !cards.keysLike("CTYPE([2-9]|\\d[A-Z])").stream()
                            .map(cards::text)
                            .noneMatch(CELESTIAL.asMatchPredicate())) {
                throw new FsqException("its CTYPE1 is \"" + cards.text("CTYPE1")
                        + "\", but must name RA or Dec with a projection, as RA---TAN does");
            }
            return Optional.empty();
        }
        Projection projection = projection();
        requireIcrs();
        Tpv tpv = polynomial(projection);
        double dec = cards.number("CRVAL" + decAxis) * degreesPerUnit(decAxis);
        if (Math.abs(dec) > 90) {
            throw new FsqException("its CRVAL" + decAxis + " is no declination");
        }
        SkyPosition reference = new SkyPosition(cards.number("CRVAL" + raAxis) * degreesPerUnit(raAxis), dec);
        Point east = matrixRow(raAxis).times(degreesPerUnit(raAxis));
        Point north = matrixRow(decAxis).times(degreesPerUnit(decAxis));
        if (!(Math.abs(east.cross(north)) > 1e-9 * east.length() * north.length())) {
            throw new FsqException("its pixel scale (CD, PC or CDELT) is zero along one axis");
        }
        // For a zenithal projection, LONPOLE only turns the plane.
        double lonPole = cards.number("LONPOLE", dec == 90 ? 0 : 180);
        Point turn =
                Point.polar(1, Math.toRadians(180 - (isTpv() ? lonPole : cards.number("PV" + raAxis + "_3", lonPole))));
        if (!tpv.equals(Tpv.NONE) && (turn.x() < 1 || raAxis != 1)) {
            throw new FsqException("its LONPOLE is not 180 or its first axis is Dec, which is not supported with TPV");
        }
        Point turnedEast = east.times(turn.x()).minus(north.times(turn.y()));
        Point turnedNorth = east.times(turn.y()).plus(north.times(turn.x()));
        return Optional.of(new Wcs(
                projection,
                reference,
                new Point(cards.number("CRPIX1"), cards.number("CRPIX2")),
                new Affine(turnedEast.x(), turnedEast.y(), turnedNorth.x(), turnedNorth.y(), 0, 0),
                hasSip() && cards.has("A_ORDER") ? Sip.of(cards) : Sip.NONE,
                tpv));
    }

    List<String> omissions() {
        List<String> omissions = new ArrayList<>();
        if (cards.has("AMDX1")) {
            omissions.add("its DSS plate solution is not applied, so RA and Dec may be off by an arcsecond or more");
        }
        if (!cards.keysLike("(CPDIS|CQDIS|D2IMDIS)[12]|D2IMEXT").isEmpty()) {
            omissions.add("its distortion tables (CPDIS, D2IM) are not applied, only the rest of its WCS");
        }
        if (cards.has("A_ORDER") && !hasSip()) {
            omissions.add("its SIP coefficients are not applied, because CTYPE does not end in -SIP");
        }
        List<String> strange = cards
                .keysLike("PROJP\\d|PS[12]_\\d+|(PC|CD)0*[12]_0*[3-9]|CROTA" + raAxis + "|(D[VPQ]|[AB]_)\\d[\\d_]*")
                .stream()
                .filter(this::isUnexplained)
                .toList();
        if (!strange.isEmpty()) {
            omissions.add("its " + Text.someOf(strange, 4) + " may affect positions, but cannot be applied");
        }
        if (usesPc()
                && !cards.keysLike("CD[12]_[12]").isEmpty()
                && IntStream.of(1, 2)
                        .anyMatch(axis -> cdRow(axis).distanceTo(matrixRow(axis))
                                > 1e-5 * cdRow(axis).length())) {
            omissions.add("its CD matrix contradicts PC and CDELT, which were used");
        }
        return omissions;
    }

    private boolean isUnexplained(String key) {
        boolean withItsOwnMessage = key.matches("[AB]_.*")
                ? cards.has("A_ORDER")
                : key.matches("D[PQ]\\d") && !cards.keysLike("C[PQ]DIS\\d").isEmpty();
        boolean repeated = key.startsWith("CROTA")
                && (cards.text(key).equals(cards.text("CROTA" + decAxis))
                        || !cards.keysLike("(PC|CD)[12]_[12]").isEmpty());
        return !withItsOwnMessage && !repeated && !cards.text(key).matches("[+-]?[0.]*([ED].*)?");
    }

    private boolean hasSip() {
        return cards.text("CTYPE1").endsWith("-SIP");
    }

    private Projection projection() {
        String ra = cards.text("CTYPE" + raAxis);
        String dec = cards.text("CTYPE" + decAxis);
        if (!ra.startsWith("RA---") || !dec.equals("DEC--" + ra.substring(5))) {
            throw new FsqException("its axes are " + cards.text("CTYPE1") + " and " + cards.text("CTYPE2")
                    + ", and only RA and Dec are supported");
        }
        return switch (ra.substring(5)) {
            // Without their parameters, which are refused, the last three are TAN.
            case "TAN", "TAN-SIP", "TPV", "TAN-TPV", "TNX", "AZP", "SZP" -> Projection.TAN;
            case "SIN", "SIN-SIP" -> Projection.SIN;
            default ->
                throw new FsqException(
                        "its projection is " + ra.substring(5) + ", and only TAN, TAN-SIP, TPV and SIN are supported");
        };
    }

    private void requireIcrs() {
        String system = cards.text(cards.has("RADESYS") ? "RADESYS" : "RADECSYS");
        if (system.equals("ICRS")) {
            return;
        }
        double equinox = equinox(system.startsWith("FK4") ? 1950 : 2000);
        if (system.isEmpty()) {
            system = equinox < 1984 ? "FK4" : "FK5";
        }
        if (!List.of("FK5", "J2000").contains(system) || equinox != 2000) {
            throw new FsqException("its frame is " + system + (system.startsWith("FK4") ? " B" : " J")
                    + Text.significant(equinox, 7) + ", and only ICRS and FK5 J2000 are supported");
        }
    }

    private double equinox(double absent) {
        String key = cards.has("EQUINOX") ? "EQUINOX" : "EPOCH";
        return new HeaderValues(Map.of(key, cards.text(key).replaceFirst("^[JB]", ""))).number(key, absent);
    }

    /** SCAMP also writes its polynomial under the name TAN, where the standard has no PV card for the latitude. */
    private boolean isTpv() {
        String type = cards.text("CTYPE1");
        return type.endsWith("TPV")
                || type.endsWith("-TAN")
                        && !cards.keysLike("PV" + decAxis + "_\\d+|PV" + raAxis + "_([5-9]|[1-9]\\d)")
                                .isEmpty();
    }

    /** Beside SIP, PV cards only repeat it. On a projection other than TPV they must have their defaults. */
    private Tpv polynomial(Projection projection) {
        if (isTpv()) {
            // A polynomial of zeros alone is a header's way to have none.
            return cards.keysLike("PV[12]_\\d+").stream().allMatch(key -> cards.number(key) == 0)
                    ? Tpv.NONE
                    : Tpv.of(cards);
        }
        List<String> set = cards.keysLike("PV[12]_\\d+").stream()
                .filter(key -> !(key.matches("PV" + raAxis + "_[34]") && Math.abs(cards.number(key)) >= 1)
                        && cards.number(key) != 0
                        && !(key.equals("PV" + raAxis + "_2") && cards.number(key) == 90))
                .toList();
        if (!set.isEmpty() && !hasSip()) {
            throw new FsqException("its projection has parameters (" + Text.someOf(set, 2) + "), as in a slant "
                    + projection + ", which are not supported");
        }
        if (cards.text("CTYPE1").endsWith("TNX")
                && cards.keysLike("WAT[12]_\\d+").stream()
                        .map(cards::text)
                        .collect(Collectors.joining())
                        .contains("COR")) {
            throw new FsqException("its projection is TNX with a polynomial, which is not supported");
        }
        return Tpv.NONE;
    }

    private double degreesPerUnit(int axis) {
        String unit = cards.text("CUNIT" + axis);
        if (!DEGREES_PER_UNIT.containsKey(unit)) {
            throw new FsqException("its CUNIT" + axis + " is " + unit + ", which is no known angle");
        }
        return DEGREES_PER_UNIT.get(unit);
    }

    /** PC outranks CD, and CD outranks CROTA2, as in WCSLIB; the old spelling PC001001 yields to CD. */
    private Point matrixRow(int axis) {
        if (!usesPc() && !cards.keysLike("CD[12]_[12]").isEmpty()) {
            return cdRow(axis);
        }
        if (usesPc()) {
            return new Point(element("PC", axis, 1, 2 - axis), element("PC", axis, 2, axis - 1))
                    .times(cards.number("CDELT" + axis, 1));
        }
        double rotation = Math.toRadians(cards.number("CROTA" + decAxis, 0));
        Point turn = Point.polar(1, raAxis == 1 ? rotation : -rotation);
        double alongX = cards.number("CDELT1");
        double alongY = cards.number("CDELT2");
        return axis == 1
                ? new Point(alongX * turn.x(), -alongY * turn.y())
                : new Point(alongX * turn.y(), alongY * turn.x());
    }

    private boolean usesPc() {
        return !cards.keysLike("PC[12]_[12]").isEmpty()
                && (cards.keysLike("CD[12]_[12]").isEmpty() || !oldPc && cards.has("CDELT1"));
    }

    private Point cdRow(int axis) {
        return new Point(element("CD", axis, 1, 0), element("CD", axis, 2, 0));
    }

    private double element(String matrix, int row, int column, double absent) {
        return cards.number(matrix + row + "_" + column, absent);
    }
}
