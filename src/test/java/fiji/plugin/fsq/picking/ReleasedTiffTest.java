package fiji.plugin.fsq.picking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import fiji.plugin.fsq.catalog.Arrival;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.catalog.MemberGalaxy.Origin;
import fiji.plugin.fsq.catalog.StatedCosmology;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.catalog.edit.ImageRef;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.sky.SkyPosition;
import ij.ImagePlus;
import ij.io.Opener;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** Files as a release wrote them, which every later release must open. Never write them anew: add one. */
class ReleasedTiffTest {
    /** The sample cluster, binned by 8, so that a click at pixel p is at 8p − 3.5 in the catalog. */
    @Test
    void aTiffOfRelease1OpensWithItsPicksItsMarkAndItsSky() {
        ImagePlus image = new Opener().openImage("src/test/resources/fiji/plugin/fsq/picking/picks-1.0.tif");
        CatalogDraft draft = PickSession.of(image).draft();

        assertThat(draft.catalog().systems()).extracting(ImageSystem::name).containsExactly("1", "arc é, 2", "2");
        assertThat(draft.catalog().systems()).extracting(ImageSystem::enabled).containsExactly(true, false, true);
        assertThat(draft.system("1").positions())
                .containsExactly(
                        new Point(436.5, 72.5),
                        new Point(258.5, 406.5),
                        new Point(208.5, 266.5),
                        new Point(488.5, 364.5));
        assertThat(draft.system("1").images())
                .extracting(lensed -> lensed.order().orElse(0))
                .containsExactly(1, 2, 3, 4);
        assertThat(draft.next()).isEqualTo(new ImageRef("2", 1));
        assertThat(draft.mark()).contains(new Point(47.5, 34.5));

        Point first = new Point(436.5, 72.5);
        assertThat(PickSession.of(image).placement().toPixel(first)).isEqualTo(new Point(55, 9.5));
        SkyPosition byAstropy = new SkyPosition(108.053798041, -42.446110201);
        assertThat(PickedCatalog.forExport(image)
                        .frame()
                        .sky()
                        .orElseThrow()
                        .toSky(first)
                        .arcsecTo(byAstropy))
                .isLessThan(0.001);
    }

    @Test
    void aTiffOfRelease11OpensWithItsRedshifts() {
        ImagePlus image = new Opener().openImage("src/test/resources/fiji/plugin/fsq/picking/picks-1.1.tif");
        Catalog catalog = PickedCatalog.forExport(image);

        assertThat(catalog.cluster().redshift()).hasValue(0.396);
        assertThat(catalog.systems())
                .extracting(ImageSystem::redshift)
                .containsExactly(OptionalDouble.of(2.25), OptionalDouble.of(3.5), OptionalDouble.empty());
        assertThat(catalog.systems()).extracting(ImageSystem::photometric).containsExactly(false, true, false);
        assertThat(catalog.systems().get(1).positions())
                .containsExactly(new Point(76.5, 156.5), new Point(236.5, 328.5));
    }

    /** The members were put at these pixels, on a catalog that is in RA and Dec. */
    @Test
    void aTiffOfRelease12OpensWithItsMembersAndTheirWarnings() {
        ImagePlus image = new Opener().openImage("src/test/resources/fiji/plugin/fsq/picking/picks-1.2.tif");
        PickSession session = PickSession.of(image);
        CatalogDraft draft = session.draft();

        assertThat(draft.catalog().systems()).hasSize(8);
        assertThat(draft.catalog().fileName()).isEqualTo("arcs.csv");
        assertThat(image.getProp(StoredPicks.ABOUT)).contains("source=arcs.csv");
        assertThat(draft.catalog().cluster().redshift()).hasValue(0.39);
        assertThat(draft.members())
                .extracting(MemberGalaxy::magnitude, MemberGalaxy::origin)
                .containsExactly(tuple(18.5, Origin.LIST), tuple(21.25, Origin.PICTURE), tuple(19.0, Origin.PICTURE));
        assertThat(draft.members())
                .extracting(member -> session.placement().toPixel(member.position()))
                .zipSatisfy(
                        List.of(new Point(55, 9.5), new Point(20, 30), new Point(40, 35)),
                        (found, put) -> assertThat(found.distanceTo(put)).isLessThan(1e-6));
        assertThat(draft.memberWarnings())
                .singleElement()
                .asString()
                .endsWith("galaxies.cat, line 3: a galaxy has no magnitude, and is left out.");
    }

    @Test
    void aTiffOfRelease13OpensWithItsPartsDelaysErrorsAndCosmology() {
        PickSession session =
                PickSession.of(new Opener().openImage("src/test/resources/fiji/plugin/fsq/picking/picks-1.3.tif"));
        CatalogDraft draft = session.draft();

        assertThat(draft.parts())
                .extracting(
                        GivenPart::kind,
                        part -> part.errorArcsec().orElse(0),
                        part -> part.redshift().orElse(0))
                .containsExactly(tuple(GivenPart.Kind.HALO, 3.0, 0.0), tuple(GivenPart.Kind.GALAXY, 0.0, 0.11));
        assertThat(session.placement().toPixel(draft.parts().get(1).position()).distanceTo(new Point(20, 30)))
                .isLessThan(1e-6);
        assertThat(draft.catalog().cluster().cosmology()).isEqualTo(new StatedCosmology(67.4, 0.315, true));
        assertThat(Arrival.of(draft.system("1"))).extracting(Arrival::days).containsExactly(0.0, 4310.5);
        assertThat(draft.system("2").redshiftError()).hasValue(0.2);
        assertThat(draft.system("2").images().get(3).errors().positionArcsec()).hasValue(0.7);
    }
}
