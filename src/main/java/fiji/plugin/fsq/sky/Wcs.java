package fiji.plugin.fsq.sky;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where an image's FITS pixels lie on the sky. FK5 J2000 is taken for ICRS, from which it differs by about 0.03″. */
public final class Wcs implements SkyMapping {
    private static final double ARCSEC_PER_DEG = 3600;

    private final Projection projection;
    private final TangentPlane plane;
    private final Point referencePixel;
    private final Affine toDegreesEastNorth;
    private final Sip sip;
    private final Tpv tpv;

    Wcs(Projection projection, SkyPosition reference, Point referencePixel, Affine cd, Sip sip, Tpv tpv) {
        this.tpv = tpv;
        this.projection = projection;
        this.sip = sip;
        // Adding zero turns −0.0 into 0.0, so that a WCS equals itself after a trip through a header.
        plane = new TangentPlane(new SkyPosition(reference.raDeg() + 0.0, reference.decDeg() + 0.0));
        this.referencePixel = referencePixel.plus(Point.ORIGIN);
        toDegreesEastNorth = new Affine(cd.xx() + 0.0, cd.xy() + 0.0, cd.yx() + 0.0, cd.yy() + 0.0, 0, 0);
    }

    /**
     * Empty where the header says nothing of the sky.
     *
     * @param cards values by keyword, with text unquoted
     * @throws FsqException if the WCS is broken or unsupported; the message is a clause, such as "its frame is …"
     */
    public static Optional<Wcs> fromCards(Map<String, String> cards) {
        return new WcsParser(new HeaderValues(cards)).parse();
    }

    /** The refinements in a header that {@link #fromCards} leaves out, as clauses. */
    public static List<String> omissions(Map<String, String> cards) {
        return new WcsParser(new HeaderValues(cards)).omissions();
    }

    /** A plain TAN projection. The map's shift is ignored. */
    public static Wcs tan(SkyPosition reference, Point referencePixel, Affine pixelOffsetsToArcsecWestNorth) {
        Affine toDegrees = new Affine(-1 / ARCSEC_PER_DEG, 0, 0, 1 / ARCSEC_PER_DEG, 0, 0);
        return new Wcs(
                Projection.TAN,
                reference,
                referencePixel,
                pixelOffsetsToArcsecWestNorth.then(toDegrees),
                Sip.NONE,
                Tpv.NONE);
    }

    /** The WCS of a raster, given the map from a plane whose place on the sky is known into its FITS pixels. */
    public static Wcs ofRaster(SkyMapping sky, Affine planeToPixel) {
        Wcs wcs = sky instanceof TangentPlane tangent
                ? tan(tangent.reference(), Point.ORIGIN, Affine.IDENTITY)
                : (Wcs) sky;
        return wcs.resampled(planeToPixel);
    }

    /** The WCS of a cutout, a binned copy or any other raster, given the map from our pixels into its pixels. */
    public Wcs resampled(Affine oldToNewPixel) {
        Affine back = oldToNewPixel.inverse();
        return new Wcs(
                projection,
                plane.reference(),
                oldToNewPixel.apply(referencePixel),
                back.then(toDegreesEastNorth),
                sip.through(back),
                tpv);
    }

    @Override
    public SkyPosition toSky(Point pixel) {
        Point eastNorth = projection.toTangentPlane(
                tpv.correct(toDegreesEastNorth.apply(sip.correct(pixel.minus(referencePixel)))));
        return plane.toSky(new Point(-eastNorth.x(), eastNorth.y()).times(ARCSEC_PER_DEG));
    }

    /** NaN where the projection does not reach. */
    @Override
    public Point fromSky(SkyPosition position) {
        Point westNorth = projection.fromTangentPlane(plane.fromSky(position).times(1 / ARCSEC_PER_DEG));
        Point corrected = toDegreesEastNorth.inverse().apply(tpv.distort(new Point(-westNorth.x(), westNorth.y())));
        return sip.distort(corrected).plus(referencePixel);
    }

    /** In header order, with text unquoted; {@link #fromCards} makes an equal WCS of them. */
    public Map<String, String> cards() {
        String suffix = (tpv.equals(Tpv.NONE) ? projection.name() : "TPV") + (sip.equals(Sip.NONE) ? "" : "-SIP");
        Map<String, String> cards = new LinkedHashMap<>();
        cards.put("CTYPE1", "RA---" + suffix);
        cards.put("CTYPE2", "DEC--" + suffix);
        cards.put("CUNIT1", "deg");
        cards.put("CUNIT2", "deg");
        cards.put("CRVAL1", Double.toString(plane.reference().raDeg()));
        cards.put("CRVAL2", Double.toString(plane.reference().decDeg()));
        cards.put("CRPIX1", Double.toString(referencePixel.x()));
        cards.put("CRPIX2", Double.toString(referencePixel.y()));
        cards.put("CD1_1", Double.toString(toDegreesEastNorth.xx()));
        cards.put("CD1_2", Double.toString(toDegreesEastNorth.xy()));
        cards.put("CD2_1", Double.toString(toDegreesEastNorth.yx()));
        cards.put("CD2_2", Double.toString(toDegreesEastNorth.yy()));
        cards.put("LONPOLE", "180.0");
        cards.put("RADESYS", "ICRS");
        cards.putAll(sip.cards());
        cards.putAll(tpv.cards());
        return cards;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Wcs wcs && cards().equals(wcs.cards());
    }

    @Override
    public int hashCode() {
        return cards().hashCode();
    }

    @Override
    public String toString() {
        return "Wcs" + cards();
    }
}
