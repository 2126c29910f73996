package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageErrors;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.ImportedHalo;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.catalog.StatedCosmology;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.MemberChecks;
import fiji.plugin.fsq.io.table.MemberRow;
import fiji.plugin.fsq.io.table.StatedRedshift;
import fiji.plugin.fsq.io.table.Subject;
import fiji.plugin.fsq.io.text.CatalogLimit;
import fiji.plugin.fsq.io.text.FileBytes;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextFile;
import fiji.plugin.fsq.io.text.TextLine;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Lenstool parameter file with the files that it names, and no others. */
public final class LenstoolProject {

    private final TextFile file;
    private final ParFile par;
    private final GalaxyScaling scaling;
    private final CatalogRows remarks;
    private final List<MemberRow> galaxies = new ArrayList<>();
    private final List<ImportedHalo> halos = new ArrayList<>();
    private long bytesRead;

    /** The parameter file is that of the remarks. */
    public LenstoolProject(CatalogRows remarks) {
        file = remarks.file();
        this.remarks = remarks;
        par = ParFile.read(remarks);
        scaling = par.scaling();
        bytesRead = new File(file.source()).length();
    }

    /** The images, with the cluster's redshift, its galaxies and its halos. */
    public Catalog catalog() {

        LineCells multfile = par.multfile()
                .orElseThrow(() -> file.error("this Lenstool parameter file names no multfile, so it has no images."
                        + " Give the input .par or the file of images as the catalog, and this one as members."));
        Catalog images = new LenstoolReader(open(multfile, "multfile")).readInProject();
        Catalog catalog = images.withSource(file.source())
                .withSystems(withPositionError(withModelRedshifts(images.systems())))
                .withCluster(LensingCluster.UNKNOWN.withRedshift(par.redshift()))
                .withNote("The images are from " + images.fileName() + ".");
        return addTo(catalog, par.redshift());
    }

    /** Lenstool's rows state no errors of their own. */
    private List<ImageSystem> withPositionError(List<ImageSystem> systems) {
        if (par.positionError().isEmpty()) {
            return systems;
        }
        remarks.note("Each position has the error of sigposArcsec, "
                + Numbers.exact(par.positionError().getAsDouble()) + " arcsec.");
        ImageErrors errors = ImageErrors.NONE.withPositionArcsec(par.positionError());
        return systems.stream()
                .map(system -> system.withImages(system.images().stream()
                        .map(image -> image.withErrors(errors))
                        .toList()))
                .toList();
    }

    /** A redshift that Lenstool is told to fit, or has fitted, is no sure one. */
    private List<ImageSystem> withModelRedshifts(List<ImageSystem> systems) {
        Map<String, OptionalDouble> limited = par.modelRedshifts(
                systems.stream().map(ImageSystem::name).collect(Collectors.toSet()),
                systems.stream()
                        .allMatch(system -> system.images()
                                .get(0)
                                .lenstoolRow()
                                .matches(Pattern.quote(system.name()) + "\\d( .*)?")));
        return systems.stream()
                .map(system -> Optional.ofNullable(limited.get(system.name()))
                        .map(stated -> system.withRedshift(
                                stated.orElse(0) > par.redshift().orElse(0) ? stated : system.redshift(), true))
                        .orElse(system))
                .toList();
    }

    public Catalog addMembersTo(Catalog catalog, OptionalDouble lensRedshift) {
        Catalog whole = addTo(catalog, lensRedshift);
        if (galaxies.isEmpty()) {
            throw file.error("this Lenstool parameter file has no galaxies. Give a potfile, or a .par that names one.");
        }
        return whole;
    }

    /** Adds the galaxies of the potfiles, those that are written out one by one, and the large halos. */
    private Catalog addTo(Catalog catalog, OptionalDouble lensRedshift) {
        par.potentials().forEach(potential -> add(potential, catalog.frame()));
        int oneByOne = galaxies.size();
        long room = (long) par.roomForPotfiles() + galaxies.size() + halos.size();
        par.potfiles().forEach(potfile -> readPotfile(potfile, catalog.frame()));
        int beyond = (int) Math.min(galaxies.size() - oneByOne, Math.max(0, galaxies.size() + halos.size() - room));
        if (beyond > 0) {
            galaxies.subList(galaxies.size() - beyond, galaxies.size()).clear();
            Consumer<String> listener = 10 * beyond > galaxies.size() ? remarks::warn : remarks::note;
            listener.accept(
                    "As in Lenstool, nlentille leaves out the last " + Text.count(beyond, "row") + " of the potfiles.");
        }
        CatalogLimit.LARGE_HALOS.check(halos.size(), file.source(), 0);
        remarks.note("It has " + Text.count(halos.size(), "large halo") + ", and of galaxies "
                + (galaxies.size() - oneByOne) + " in potfiles and " + oneByOne + " written out.");
        List<MemberRow> kept =
                galaxies.isEmpty() ? galaxies : MemberChecks.plausible(galaxies, catalog, lensRedshift, remarks);
        List<MemberGalaxy> members = kept.stream().map(MemberRow::galaxy).toList();
        Catalog whole = catalog.withCluster(catalog.cluster()
                .withMembers(members)
                .withImportedHalos(halos)
                .withCosmology(cosmologyBeside(catalog.cluster().cosmology())));
        return remarks.saidOf(whole, "Lenstool")
                .withReading(
                        Text.key(Subject.MEMBERS),
                        Text.count(members.size(), "member") + " of " + new File(file.source()).getName());
    }

    /** A file of members does not overrule a catalog that states its own. */
    private StatedCosmology cosmologyBeside(StatedCosmology own) {
        return par.cosmology()
                .filter(stated -> own.equals(StatedCosmology.USUAL))
                .orElse(own);
    }

    private void add(Potential potential, Frame frame) {
        Point stated = par.reference()
                .map(reference -> new LenstoolPlane(reference).toDegrees(potential.center()))
                .orElse(potential.center());
        Point center = toCatalog(stated, par.reference().isPresent() ? FileUnit.DEGREE : FileUnit.ARCSEC, frame);
        if (potential.isLargeHalo()) {
            halos.add(new ImportedHalo(potential.name(), center));
        } else if (potential.piemd().isPresent()) {
            double magnitude = Double.isNaN(potential.magnitude())
                    ? scaling.magnitudeOf(potential.piemd().get())
                    : par.potfiles().stream()
                            .filter(potfile -> potfile.scaling().isPresent())
                            .mapToDouble(potfile -> potfile.magnitudeIn(scaling, potential.magnitude()))
                            .findFirst()
                            .orElse(potential.magnitude());
            if (Double.isFinite(magnitude)) {
                galaxies.add(new MemberRow(
                        Integer.toString(potential.line()), new MemberGalaxy(center, magnitude), StatedRedshift.NONE));
            } else {
                remarks.noteOn(potential.line(), "Left out because it has neither v_disp nor mag: %s.");
            }
        }
    }

    private void readPotfile(Potfile potfile, Frame frame) {
        CatalogRows list = open(potfile.named(), "potfile");
        String name = potfile.named().text(2);
        new PotfileReader(potfile, scaling, list, galaxies, halos)
                .read((position, unit) -> toCatalog(position, unit, frame));
        Catalog said = list.toCatalog(frame, List.of());
        said.notes().stream()
                .filter(note -> !note.startsWith("#REFERENCE"))
                .forEach(note -> remarks.note(name + ": " + note));
        said.warnings().forEach(warning -> remarks.warn(name + ": " + warning));
    }

    private Point toCatalog(Point position, FileUnit unit, Frame frame) {
        return FrameResolver.into(frame, position, unit, file, "Add a reference to runmode.");
    }

    /** Where the file has no #REFERENCE line of its own, it is in degrees or else in arcsec from the project's reference. */
    private CatalogRows open(LineCells named, String kind) {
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
        CatalogLimit.PROJECT_MEGABYTES.check((long) Math.ceil(bytesRead / 0x1p20), named.line());
        TextFile text = bytes.text();
        FileHead head = text.head();
        boolean inDegrees = FrameResolver.areOnSky(head.column(1), head.column(2), par.reference());
        if (par.reference().isEmpty() && LenstoolFrame.isStatedIn(head)) {
            return new CatalogRows(text, ColumnOption.NONE);
        }
        String place =
                par.reference().map(sky -> sky.raDeg() + " " + sky.decDeg()).orElse(inDegrees ? "" : "0 0");
        TextLine reference = new TextLine(text.source(), 0, "#REFERENCE " + (inDegrees ? "0 " : "3 ") + place, true);
        return new CatalogRows(text.through(lines -> Stream.concat(Stream.of(reference), lines)), ColumnOption.NONE);
    }
}
