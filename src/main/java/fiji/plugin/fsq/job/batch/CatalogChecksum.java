package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.ImportedHalo;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.StatedCosmology;
import fiji.plugin.fsq.catalog.Target;
import fiji.plugin.fsq.geometry.Point;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalDouble;
import java.util.zip.CRC32;

/** A few characters that change with anything in a catalog that could change a result. */
final class CatalogChecksum {
    /** Three points that are not on a line tell one place on the sky from another. */
    private static final List<Point> LANDMARKS = List.of(Point.ORIGIN, new Point(100, 0), new Point(0, 100));

    private final CRC32 checksum = new CRC32();

    private CatalogChecksum() {}

    static String of(Catalog catalog) {
        CatalogChecksum sum = new CatalogChecksum();
        sum.add(catalog.frame().unit().name());
        catalog.frame()
                .sky()
                .ifPresent(sky -> LANDMARKS.stream()
                        .map(sky::toSky)
                        .forEach(place -> sum.add("", place.raDeg(), place.decDeg())));
        sum.add("scale", catalog.frame().arcsecPerPixel());
        for (ImageSystem system : catalog.systems()) {
            sum.add(system.name(), system.enabled() ? 1 : 0, system.redshift().orElse(Double.NaN));
            sum.add(system.photometric() ? "photometric" : "");
            sum.add("z_error", system.redshiftError());
            for (LensedImage image : system.images()) {
                sum.add(
                        image.id() + image.parity().name(),
                        image.position().x(),
                        image.position().y(),
                        image.order().orElse(0),
                        image.delay().orElse(Double.NaN));
                sum.add("position_error", image.errors().positionArcsec());
                sum.add("delay_error", image.errors().delayDays());
            }
        }
        sum.add("lens", catalog.cluster().redshift());
        catalog.cluster()
                .members()
                .forEach(member -> sum.add(
                        "member", member.position().x(), member.position().y(), member.magnitude()));
        for (Target target : catalog.cluster().targets()) {
            sum.add(
                    target.id(),
                    target.position().x(),
                    target.position().y(),
                    target.redshift().orElse(Double.NaN));
        }
        for (ImportedHalo halo : catalog.cluster().importedHalos()) {
            sum.add(halo.name(), halo.center().x(), halo.center().y());
        }
        for (GivenPart part : catalog.cluster().parts()) {
            sum.add(part.kind().name(), part.position().x(), part.position().y());
            sum.add("position_error", part.errorArcsec());
            sum.add("mag", part.magnitude());
            sum.add("z", part.redshift());
        }
        StatedCosmology cosmology = catalog.cluster().cosmology();
        if (!cosmology.equals(StatedCosmology.USUAL)) {
            sum.add(cosmology.holdsHubble() ? "held" : "cosmology", cosmology.hubble(), cosmology.omegaMatter());
        }
        return Long.toHexString(sum.checksum.getValue());
    }

    /** What a catalog lacks adds nothing, so a new kind of value leaves the older catalogs' sums as they were. */
    private void add(String name, OptionalDouble value) {
        value.ifPresent(number -> add(name, number));
    }

    private void add(String text, double... numbers) {
        checksum.update(text.getBytes(StandardCharsets.UTF_8));
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length);
        for (double number : numbers) {
            bytes.putDouble(number);
        }
        checksum.update(bytes.array());
    }
}
