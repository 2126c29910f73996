package fiji.plugin.fsq.job.batch;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogCsv;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CatalogChecksumTest {
    private static Catalog catalog(String comment, String errors) {
        return CatalogCsv.parse(
                "",
                "# fsq-catalog 1\n# unit: arcsec\n" + comment
                        + "\nsystem,image,x,y,delay,z,position_error_arcsec,delay_error_days,z_error\n1,a,3,4,5,2,"
                        + errors + "\n");
    }

    @Test
    void eachStatedValueChangesIt() {
        Catalog plain = catalog("", ",,");
        Stream<Catalog> withParts = Stream.of(GivenPart.Kind.values())
                .map(kind -> plain.withCluster(plain.cluster().withParts(List.of(GivenPart.at(kind, Point.ORIGIN)))));
        Stream<Catalog> others = Stream.of(
                plain,
                catalog("", "0.01,,"),
                catalog("", ",0.01,"),
                catalog("", ",,0.01"),
                catalog("# hubble: 67", ",,"),
                catalog("# held_hubble: 70", ",,"),
                catalog("# omega_m: 0.2", ",,"));

        assertThat(Stream.concat(others, withParts).map(CatalogChecksum::of)).doesNotHaveDuplicates();
    }
}
