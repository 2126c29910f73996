package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.job.live.MockPicture;
import fiji.plugin.fsq.option.MacroOptions;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.photometry.MemberFinder;
import fiji.plugin.fsq.photometry.Picture;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.ScreenPoint;
import fiji.plugin.fsq.picture.open.OpenOptions;
import fiji.plugin.fsq.picture.open.PictureLight;
import fiji.plugin.fsq.picture.open.PictureOpener;
import fiji.plugin.fsq.picture.place.AlignOptions;
import fiji.plugin.fsq.picture.place.Alignment;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.Placement;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.render.Exposure;
import fiji.plugin.fsq.simulation.render.MockFiles;
import fiji.plugin.fsq.sky.SkyMapping;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.TangentPlane;
import fiji.plugin.fsq.testing.Reference;
import fiji.plugin.fsq.testing.Simulated;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A catalog on a picture. */
record PictureCase(String name, ImagePlus image, Catalog catalog) {
    /** Like real clusters, and small enough for their pictures. */
    private static final String MOCKS =
            "elliptical=mass pixel_scale=0.2 substructure=0.01 subhalos=20 noise=0.15 shear=0.02"
                    + " central_images=false faint_limit=2 unknown_redshifts=0.3 systems=20";

    static PictureCase webb() {
        return real(
                "smacs0723_webb.jpg",
                "smacs0723_arcs.dat",
                0.39,
                new SkyPosition(110.82675, -73.454628),
                "pixel_scale=0.048633 origin=1449.67,1459.54 rotation=34.993");
    }

    static PictureCase as1063() {
        return real(
                "as1063_gray.jpg",
                "as1063_silver.cat",
                0.3475,
                new SkyPosition(342.183210, -44.530878),
                "pixel_scale=100/1024 origin=511.5,511.5");
    }

    static PictureCase a2744() {
        return matched(
                "a2744_hubble.png",
                "lenstool/a2744/img_mul_constraints.cat",
                0.308,
                "1.1@664.5,108.1;1.3@259.5,593.7;2.1@601.0,782.9;6.3@294.4,588.3");
    }

    static PictureCase macs0138() {
        return matched(
                "macs0138_wide.png", "halos/macs0138.csv", 0.338, "H.1@719.6,461.1;H.3@502.1,615.9;H.4@462.2,364.9");
    }

    /** Aligned by three or more of its images, as the option match gives them. */
    static PictureCase matched(String picture, String file, double redshift, String match) {
        Observation observation =
                PictureOpener.open(Reference.path("pictures/" + picture), OptionValues.NONE, Progress.NONE);
        Catalog catalog = CatalogReader.read(Reference.path(file))
                .withCluster(LensingCluster.UNKNOWN.withRedshift(OptionalDouble.of(redshift)));
        Alignment.apply(observation, AlignOptions.ALL.parse(Map.of("match", match)), catalog);
        return new PictureCase(picture, observation.image(), catalog);
    }

    private static PictureCase real(
            String picture, String file, double redshift, SkyPosition origin, String alignment) {
        Observation observation =
                PictureOpener.open(Reference.path("pictures/" + picture), OptionValues.NONE, Progress.NONE);
        Catalog read = CatalogReader.read(Reference.path("catalogs/" + file));
        SkyMapping sky = read.frame().sky().orElseThrow();
        TangentPlane plane = new TangentPlane(origin);
        Catalog catalog = read.inFrame(Frame.onSky(plane), point -> plane.fromSky(sky.toSky(point)))
                .withCluster(LensingCluster.UNKNOWN.withRedshift(OptionalDouble.of(redshift)));
        Alignment.apply(observation, AlignOptions.ALL.parse(MacroOptions.parse(alignment)), catalog);
        return new PictureCase(picture, observation.image(), catalog);
    }

    /** One or two halos in turn. */
    static MockCluster mock(long seed, int index, int members) {
        return MockCluster.simulate(
                Simulated.options(
                        MOCKS + " member_galaxies=" + members + " seed=" + seed + " halos=" + (1 + index % 2)),
                index);
    }

    /** Its three bands as FITS files, and its PNG, each written and opened as a user would. */
    static List<PictureCase> bandsAndPng(MockCluster mock) {
        try {
            Path folder = Files.createTempDirectory("fsq-light");
            Exposure exposure = Exposure.of(mock, Progress.NONE);
            MockFiles.writeFits(folder, mock, exposure);
            String stem = folder.resolve(mock.name()).toString();
            MockPicture.writePng(Path.of(stem + ".png"), exposure);
            OptionValues bands = OptionValues.NONE
                    .with(OpenOptions.GREEN, stem + "_green.fits")
                    .with(OpenOptions.BLUE, stem + "_blue.fits");
            Catalog catalog = mock.catalog().inFrame(Frame.pixelsOf(mock.truth().wcs()), point -> point);
            List<PictureCase> cases = List.of(
                    new PictureCase(
                            "FITS bands",
                            PictureOpener.open(Path.of(stem + "_red.fits"), bands, Progress.NONE)
                                    .image(),
                            catalog),
                    new PictureCase(
                            "PNG",
                            PictureOpener.open(Path.of(stem + ".png"), OptionValues.NONE, Progress.NONE)
                                    .image(),
                            catalog));
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
            return cases;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Scaled, turned and mirrored about its middle, with black corners. */
    PictureCase moved(String how, double scale, double angleDeg, boolean mirrored) {
        Affine turn = Affine.similarity(scale, Math.toRadians(angleDeg), mirrored, Point.ORIGIN);
        int side = (int) ((Math.abs(turn.xx()) + Math.abs(turn.xy())) * Math.max(image.getWidth(), image.getHeight()));
        AffineTransform onScreen = AffineTransform.getTranslateInstance(side / 2.0, side / 2.0);
        onScreen.concatenate(new AffineTransform(turn.xx(), turn.yx(), turn.xy(), turn.yy(), 0, 0));
        onScreen.translate(-image.getWidth() / 2.0, -image.getHeight() / 2.0);
        BufferedImage copy = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = copy.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(image.getBufferedImage(), onScreen, null);
        return showing(how, copy, onScreen);
    }

    /** As a JPEG of this quality, with the colors at half the resolution. */
    PictureCase recompressed(int percent) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam quality = writer.getDefaultWriteParam();
        quality.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        quality.setCompressionQuality(percent / 100f);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
                writer.setOutput(stream);
                writer.write(null, new IIOImage(image.getBufferedImage(), null, null), quality);
            }
            return showing(
                    "JPEG of quality " + percent,
                    ImageIO.read(new ByteArrayInputStream(bytes.toByteArray())),
                    new AffineTransform());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private PictureCase showing(String how, BufferedImage copy, AffineTransform onScreen) {
        ImagePlus shown = new ImagePlus(how, new ColorProcessor(copy));
        Placement placement = Observation.of(image).locate(catalog);
        UnaryOperator<Point> toPixel = point -> {
            ScreenPoint before = ScreenFrame.of(image).toScreen(placement.toPixel(point));
            Point2D after = onScreen.transform(new Point2D.Double(before.areaX(), before.areaY()), null);
            return ScreenFrame.of(shown).toFits(ScreenPoint.ofArea(after.getX(), after.getY()));
        };
        Observation.of(shown).align(catalog.frame(), Affine.tangentTo(toPixel, Point.ORIGIN, 1));
        return new PictureCase(how, shown, catalog);
    }

    /** As if the images had been clicked on a picture that nobody has aligned. */
    PictureCase withoutScale() {
        return new PictureCase(
                name,
                new ImagePlus(image.getTitle(), image.getProcessor()),
                catalog.inFrame(Frame.PIXELS, picture().toPixel()));
    }

    Picture picture() {
        return PictureLight.of(image, catalog);
    }

    PictureCase withPictureMembers() {
        return withMembers(MemberFinder.on(picture(), Progress.NONE).withListed());
    }

    PictureCase withMembers(List<MemberGalaxy> members) {
        return new PictureCase(
                name, image, catalog.withCluster(catalog.cluster().withMembers(members)));
    }

    PictureCase withFirstSystems(int count) {
        return withSystems(catalog.systems().subList(0, count));
    }

    PictureCase withSystems(List<ImageSystem> systems) {
        return new PictureCase(name, image, catalog.withSystems(systems));
    }

    MassModel fit() {
        return Analysis.run(catalog, Settings.defaults().with("method", "halos"))
                .halos()
                .orElseThrow();
    }
}
