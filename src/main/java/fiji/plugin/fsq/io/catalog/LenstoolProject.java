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
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.StatedRedshift;
import fiji.plugin.fsq.io.table.Subject;
import fiji.plugin.fsq.io.text.CatalogLimits;
import fiji.plugin.fsq.io.text.FileBytes;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.RemarkTally;
import fiji.plugin.fsq.io.text.TextFile;
import fiji.plugin.fsq.io.text.TextLine;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A Lenstool parameter file with the files that it names, and no others. */
final class LenstoolProject {
    private static final int MOST_HALOS = 1000;

    private final TextFile file;
    private final ParFile par;
    private final CatalogRows remarks;
    private final List<MemberRow> galaxies = new ArrayList<>();
    private final List<ImportedHalo> halos = new ArrayList<>();
    private long bytesRead;

    private LenstoolProject(CatalogRows remarks, ParFile par) {
        file = remarks.file();
        this.remarks = remarks;
        this.par = par;
        bytesRead = new File(file.source()).length();
    }

    static LenstoolProject of(CatalogInput input) {
        return new LenstoolProject(input.draft(), ParFile.read(input.draft()));
    }

    /** The images, with the cluster's redshift, its galaxies and its halos. */
    Catalog catalog() {
        LineCells multfile = par.multfile()
                .orElseThrow(() -> file.error("this Lenstool parameter file names no multfile, so it has no images."
                        + " Give the input .par or the file of images as the catalog, and this one as members."));
        Catalog images = new LenstoolReader().read(open(multfile, "multfile"));
        Catalog catalog = images.withSource(file.source())
                .withSystems(
                        images.systems().stream().map(this::withModelRedshift).toList())
                .withCluster(LensingCluster.UNKNOWN.withRedshift(par.redshift()))
                .withNote("The images are from " + images.fileName() + ".");
        return addTo(catalog, par.redshift());
    }

    /** A redshift that Lenstool is told to fit, or has fitted, is no sure one. */
    private ImageSystem withModelRedshift(ImageSystem system) {
        // System 1's image 1 is 1.1 or, with letters on either side, 1a or A1; but 11 is another system.
        Stream<String> ids = system.images().stream()
                .flatMap(image -> Stream.of(system.name() + "." + image.id(), system.name() + image.id())
                        .filter(id -> !id.matches("\\d+")));
        return Stream.concat(Stream.of(system.name()), ids)
                .map(par.modelRedshifts()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(fixed -> system.withRedshift(
                        fixed.orElse(0) > par.redshift().orElse(0) ? fixed : system.redshift(), true))
                .orElse(system);
    }

    Catalog addMembersTo(Catalog catalog, OptionalDouble lensRedshift) {
        Catalog whole = addTo(catalog, lensRedshift);
        if (galaxies.isEmpty()) {
            throw file.error("this Lenstool parameter file has no galaxies. Give a potfile, or a .par that names one.");
        }
        return whole;
    }

    /** Adds the galaxies of the potfiles, those that are written out one by one, and the large halos. */
    private Catalog addTo(Catalog catalog, OptionalDouble lensRedshift) {
        GalaxyScaling scaling = par.scaling();
        RemarkTally massless = new RemarkTally("line");
        for (Potential potential : par.potentials()) {
            Point center = toCatalog(potential.center(), catalog.frame());
            if (potential.isLargeHalo()) {
                halos.add(new ImportedHalo(potential.name(), center));
            } else if (potential.piemd().isPresent()) {
                double magnitude = Double.isNaN(potential.magnitude())
                        ? scaling.magnitudeOf(potential.piemd().get())
                        : potential.magnitude();
                String line = Integer.toString(potential.line());
                if (Double.isFinite(magnitude)) {
                    galaxies.add(new MemberRow(line, new MemberGalaxy(center, magnitude), StatedRedshift.NONE));
                } else {
                    massless.add(line);
                }
            }
        }
        massless.report(remarks::note, "Left out because it has neither v_disp nor mag: %s.");
        int oneByOne = galaxies.size();
        long room = (long) par.roomForPotfiles() + galaxies.size() + halos.size();
        par.potfiles().forEach(potfile -> readPotfile(potfile, catalog));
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
        remarks.note("It has " + Text.count(halos.size(), "large halo") + ", and of galaxies "
                + (galaxies.size() - oneByOne) + " in potfiles and " + oneByOne + " written out.");
        List<MemberRow> kept =
                galaxies.isEmpty() ? galaxies : MemberChecks.plausible(galaxies, catalog, lensRedshift, remarks);
        List<MemberGalaxy> members = kept.stream().map(MemberRow::galaxy).toList();
        return remarks.saidOf(
                catalog.withCluster(catalog.cluster().withMembers(members).withImportedHalos(halos)), "Lenstool");
    }

    private void readPotfile(Potfile potfile, Catalog catalog) {
        PositionList list = new PositionList(open(potfile.named(), "potfile"), catalog);
        String name = potfile.named().text(2);
        if (potfile.holdsHalos()) {
            TargetReader.rows(list).forEach(row -> halos.add(new ImportedHalo(row.id(), row.position())));
        } else {
            // Each potfile may have a band of its own, and a rule to match.
            double shift = potfile.scaling().map(par.scaling()::shiftFrom).orElse(0.0);
            for (MemberRow row : MemberReader.rows(list)) {
                MemberGalaxy galaxy = new MemberGalaxy(row.position(), row.magnitude() + shift);
                galaxies.add(new MemberRow(row.line() + " of " + name, galaxy, row.redshift()));
            }
        }
        if (galaxies.size() + halos.size() > PositionList.MOST_ROWS) {
            throw file.error(
                    CatalogLimits.exceeded(PositionList.MOST_ROWS, "members") + " Keep those near the images.");
        }
        Catalog said = list.remarks().toCatalog(catalog.frame(), List.of());
        said.notes().stream()
                .filter(note -> note.startsWith("Left out"))
                .forEach(note -> remarks.note(name + ": " + note));
        said.warnings().forEach(warning -> remarks.warn(name + ": " + warning));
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

    /** Where the file has no #REFERENCE line of its own, it is in degrees or else in arcsec from the project's reference. */
    private CatalogInput open(LineCells named, String kind) {
        String name = named.text(2);
        File path =
                new File(name).isAbsolute() ? new File(name) : new File(new File(file.source()).getParentFile(), name);
        if (!path.isFile()) {
            throw named.line()
                    .error("this Lenstool parameter file names the " + kind + " " + TextLine.quote(name)
                            + ", but there is no file " + path + ". Put it there, or correct the name.");
        }
        FileBytes bytes = FileBytes.read(path.toPath(), "Lenstool's " + kind);
        bytesRead += bytes.bytes().length;
        if (bytesRead > CatalogLimits.FILE_BYTES) {
            throw named.line()
                    .error(CatalogLimits.exceeded(CatalogLimits.FILE_MEGABYTES, "MB in this project")
                            + " Cut it down.");
        }
        ColumnOption option = ColumnOption.parse("potfile".equals(kind) ? Subject.MEMBERS : Subject.IMAGES, "");
        TextFile text = bytes.text();
        FileHead head = FileHead.of(text);
        boolean inDegrees = FrameResolver.hasSkyAt(head, 1)
                || par.reference().isPresent()
                        && FrameResolver.liesNear(head, 1, par.reference().get());
        if (par.reference().isEmpty() && LenstoolFrame.isStatedIn(head)) {
            return CatalogInput.of(text, option);
        }
        String place =
                par.reference().map(sky -> sky.raDeg() + " " + sky.decDeg()).orElse(inDegrees ? "" : "0 0");
        TextLine reference = new TextLine(text.source(), 0, "#REFERENCE " + (inDegrees ? "0 " : "3 ") + place, true);
        return CatalogInput.of(
                text.through(lines ->
                        Stream.concat(Stream.of(reference), text.stream()).iterator()),
                option);
    }
}
