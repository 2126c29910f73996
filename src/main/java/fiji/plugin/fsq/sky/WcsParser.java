package fiji.plugin.fsq.sky;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a {@link Wcs} from header cards, and refuses whatever it would get wrong. */
final class WcsParser {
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
    private final int raAxis;
    private final int decAxis;

    WcsParser(HeaderValues cards) {
        this.cards = cards;
        raAxis = cards.text("CTYPE1").startsWith("DEC-") ? 2 : 1;
        decAxis = 3 - raAxis;
    }

    Optional<Wcs> parse() {
        if (!CELESTIAL.matcher(cards.text("CTYPE1")).matches()) {
            return Optional.empty();
        }
        Projection projection = projection();
        requireIcrs();
        requireNoParameters();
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
        Point turn = Point.polar(1, Math.toRadians(180 - cards.number("LONPOLE", dec == 90 ? 0 : 180)));
        Point turnedEast = east.times(turn.x()).minus(north.times(turn.y()));
        Point turnedNorth = east.times(turn.y()).plus(north.times(turn.x()));
        return Optional.of(new Wcs(
                projection,
                reference,
                new Point(cards.number("CRPIX1"), cards.number("CRPIX2")),
                new Affine(turnedEast.x(), turnedEast.y(), turnedNorth.x(), turnedNorth.y(), 0, 0),
                hasSip() ? Sip.of(cards) : Sip.NONE));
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
        return omissions;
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
            case "TAN", "TAN-SIP" -> Projection.TAN;
            case "SIN", "SIN-SIP" -> Projection.SIN;
            default ->
                throw new FsqException(
                        "its projection is " + ra.substring(5) + ", and only TAN, TAN-SIP and SIN are supported");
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

    /** PV cards hold SCAMP's distortion on TAN and a slant on SIN. Beside SIP they only repeat it. */
    private void requireNoParameters() {
        List<String> set = cards.keysLike("PV[12]_\\d+").stream()
                .filter(key -> cards.number(key, 0) != 0)
                .toList();
        if (!set.isEmpty() && !hasSip()) {
            throw new FsqException("its projection has parameters (" + Text.someOf(set, 2)
                    + "), as in TPV or a slant SIN, which are not supported");
        }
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
        boolean hasPc = !cards.keysLike("PC[12]_[12]").isEmpty();
        boolean hasCd = !cards.keysLike("CD[12]_[12]|CD00[12]00[12]").isEmpty();
        if (hasCd && !(hasPc && cards.has("CDELT1"))) {
            return new Point(element("CD", axis, 1, 0), element("CD", axis, 2, 0));
        }
        if (hasPc || !cards.keysLike("PC00[12]00[12]").isEmpty()) {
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

    private double element(String matrix, int row, int column, double absent) {
        return cards.number(matrix + row + "_" + column, cards.number(matrix + "00" + row + "00" + column, absent));
    }
}
