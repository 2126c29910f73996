package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.ImportedHalo;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.lenstool.GalaxyScaling;
import fiji.plugin.fsq.io.lenstool.LenstoolPlane;
import fiji.plugin.fsq.io.lenstool.ParFile;
import fiji.plugin.fsq.io.lenstool.Potential;
import fiji.plugin.fsq.io.lenstool.Potfile;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.StatedRedshift;
import fiji.plugin.fsq.io.text.CatalogLimits;
import fiji.plugin.fsq.io.text.FileBytes;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextFile;
import fiji.plugin.fsq.io.text.TextLine;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A Lenstool parameter file with the files that it names, and no others. */
final class LenstoolProject {
    private static final int MOST_HALOS = 1000;

    private final TextFile file;
    private final ParFile par;
    private final CatalogRows remarks;
    private long bytesRead;

    private LenstoolProject(CatalogInput input, ParFile par) {
        file = input.draft().file();
        remarks = input.draft();
        this.par = par;
        bytesRead = Path.of(file.source()).toFile().length();
    }

    static LenstoolProject of(CatalogInput input) {
        return new LenstoolProject(input, ParFile.read(input.draft().file()));
    }

    /** The images, with the cluster's redshift, its galaxies and its halos. */
    Catalog catalog() {
        LineCells multfile = par.multfile()
                .orElseThrow(() -> file.error("this Lenstool parameter file names no multfile, so it has no images."
                        + " Give the input .par or the file of images as the catalog, and this one as members."));
        Catalog images = new LenstoolReader().read(open(multfile, "multfile"));
        Map<String, OptionalDouble> modelRedshifts = par.modelRedshifts();
        Catalog catalog = images.withSource(file.source())
                .withSystems(images.systems().stream()
                        .map(system -> withModelRedshift(system, modelRedshifts))
                        .toList())
                .withCluster(LensingCluster.UNKNOWN.withRedshift(par.redshift()))
                .withNote("The images are from " + images.fileName() + ".");
        return addTo(catalog, par.redshift());
    }

    /** A redshift that Lenstool is told to fit, or has fitted, is no sure one. */
    private ImageSystem withModelRedshift(ImageSystem system, Map<String, OptionalDouble> modelRedshifts) {
        OptionalDouble fixed = modelRedshifts.get(system.name());
        if (fixed == null) {
            return system;
        }
        boolean behind = fixed.orElse(0) > par.redshift().orElse(0);
        return system.withRedshift(behind ? fixed : system.redshift(), true);
    }

    /** Adds the galaxies of the potfiles, those that are written out one by one, and the large halos. */
    Catalog addTo(Catalog catalog, OptionalDouble lensRedshift) {
        List<MemberRow> galaxies = new ArrayList<>();
        List<ImportedHalo> halos = new ArrayList<>();
        GalaxyScaling scaling = par.scaling();
        for (Potential potential : par.potentials()) {
            Point center = toCatalog(potential.center(), catalog.frame());
            if (potential.isLargeHalo()) {
                halos.add(new ImportedHalo(potential.name(), center));
            } else if (potential.piemd().isPresent()) {
                double magnitude = potential
                        .magnitude()
                        .orElseGet(() -> scaling.magnitudeOf(potential.piemd().get()));
                if (Double.isFinite(magnitude)) {
                    galaxies.add(new MemberRow(
                            Integer.toString(potential.line()),
                            new MemberGalaxy(center, magnitude),
                            StatedRedshift.NONE));
                }
            }
        }
        int oneByOne = galaxies.size();
        long room = (long) par.roomForPotfiles() + galaxies.size() + halos.size();
        for (Potfile potfile : par.potfiles()) {
            readPotfile(potfile, catalog, galaxies, halos);
        }
        int beyond = (int) Math.min(galaxies.size() - oneByOne, Math.max(0, galaxies.size() + halos.size() - room));
        if (beyond > 0) {
            galaxies.subList(galaxies.size() - beyond, galaxies.size()).clear();
            Consumer<String> listener = 10 * beyond > galaxies.size() ? remarks::warn : remarks::note;
            listener.accept(
                    "As in Lenstool, nlentille leaves out the last " + Text.count(beyond, "row") + " of the potfiles.");
        }
        if (halos.size() > MOST_HALOS) {
            throw file.error(CatalogLimits.exceeded(MOST_HALOS, "large halos") + " Keep those near the images.");
        }
        describe(oneByOne, galaxies.size() - oneByOne, halos.size());
        List<MemberGalaxy> members =
                galaxies.isEmpty() ? List.of() : MemberChecks.plausible(galaxies, catalog, lensRedshift, remarks);
        return remarks.saidOf(
                catalog.withCluster(catalog.cluster().withMembers(members).withImportedHalos(halos)), "Lenstool");
    }

    private void readPotfile(Potfile potfile, Catalog catalog, List<MemberRow> galaxies, List<ImportedHalo> halos) {
        PositionList list = MemberReader.list(open(potfile.named(), "potfile"), catalog);
        String name = potfile.named().text(2);
        if (potfile.holdsHalos()) {
            List<ImportedHalo> rows = new ArrayList<>();
            list.forEach((cells, position) ->
                    rows.add(new ImportedHalo(TargetReader.id(cells, list.columns(), rows.size() + 1), position)));
            UnaryOperator<Point> toCatalog =
                    list.toCatalog(rows.stream().map(ImportedHalo::center).toList());
            rows.forEach(halo -> halos.add(new ImportedHalo(halo.name(), toCatalog.apply(halo.center()))));
        } else {
            MemberReader.rows(list)
                    .forEach(row ->
                            galaxies.add(new MemberRow(row.line() + " of " + name, row.galaxy(), row.redshift())));
        }
        if (galaxies.size() + halos.size() > PositionList.MOST_ROWS) {
            throw potfile.named()
                    .line()
                    .error(CatalogLimits.exceeded(PositionList.MOST_ROWS, "members") + " Keep those near the images.");
        }
        Catalog said = list.remarks().toCatalog(catalog.frame(), List.of());
        said.notes().stream()
                .filter(note -> note.startsWith("Left out"))
                .forEach(note -> remarks.note(name + ": " + note));
        said.warnings().forEach(warning -> remarks.warn(name + ": " + warning));
    }

    private void describe(int oneByOne, int listed, int halos) {
        remarks.note("It has " + Text.count(halos, "large halo") + ", and of galaxies " + listed + " in potfiles and "
                + oneByOne + " written out.");
        if (halos > 0 && par.isToBeFitted()) {
            remarks.note("Its halos stand where its fit starts; for the fitted ones, give best.par as members.");
        }
        if (!par.unused().isEmpty()) {
            remarks.note("Not used: " + String.join("; ", par.unused()) + ".");
        }
        if (!par.isWhole()) {
            remarks.warn("It does not end with fini, so it may be truncated.");
        }
    }

    private Point toCatalog(Point offset, Frame frame) {
        if (par.reference().isPresent() && frame.sky().isPresent()) {
            return frame.sky().get().fromSky(new LenstoolPlane(par.reference().get()).toSky(offset));
        }
        if (!frame.equals(Frame.ARCSEC)) {
            throw file.error(
                    par.reference().isPresent()
                            ? "its potentials are on the sky, but the lensed images have no place there. Give an image with a WCS."
                            : "it has no reference on the sky, so its potentials cannot be placed among the lensed images. Add one to runmode.");
        }
        return offset;
    }

    /** The limit holds for the project as a whole. What a gzipped file holds is known only once it is read. */
    private FileBytes readWithinLimit(Path path, LineCells named, String kind) {
        if (bytesRead + path.toFile().length() <= CatalogLimits.FILE_BYTES) {
            FileBytes bytes = FileBytes.read(path, "Lenstool's " + kind);
            bytesRead += bytes.bytes().length;
            if (bytesRead <= CatalogLimits.FILE_BYTES) {
                return bytes;
            }
        }
        throw named.line()
                .error("with this file the project is larger than " + CatalogLimits.FILE_MEGABYTES
                        + " MB, which is the limit. Make its files smaller.");
    }

    /** Where the file has no #REFERENCE line of its own, it is in degrees or else in arcsec from the project's reference. */
    private CatalogInput open(LineCells named, String kind) {
        String name = named.text(2);
        Path path;
        try {
            path = Path.of(file.source()).resolveSibling(name);
        } catch (InvalidPathException e) {
            throw named.wrong(name, "the " + kind, "a file's name");
        }
        if (name.isEmpty() || !Files.isRegularFile(path)) {
            throw named.line()
                    .error("this Lenstool parameter file names the " + kind + " " + TextLine.quote(name)
                            + ", but there is no file " + path + ". Put it there, or correct the name.");
        }
        TextFile text = readWithinLimit(path, named, kind).text();
        FileHead head = FileHead.of(text);
        boolean inDegrees = FrameResolver.hasSkyAt(head, 1)
                || par.reference()
                        .filter(place -> FrameResolver.liesNear(head, 1, place))
                        .isPresent();
        String place = par.reference()
                .map(sky -> Numbers.exact(sky.raDeg()) + " " + Numbers.exact(sky.decDeg()))
                .orElse(inDegrees ? "" : "0 0");
        if (par.reference().isEmpty() && LenstoolFrame.isStatedIn(head)) {
            return CatalogInput.of(text);
        }
        TextLine reference = new TextLine(text.source(), 0, "#REFERENCE " + (inDegrees ? "0 " : "3 ") + place, true);
        return CatalogInput.of(text.through(
                lines -> Stream.concat(Stream.of(reference), text.stream()).iterator()));
    }
}
