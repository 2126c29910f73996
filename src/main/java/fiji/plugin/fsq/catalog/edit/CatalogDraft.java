package fiji.plugin.fsq.catalog.edit;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.catalog.LensingCluster.MemberStatus;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.catalog.StatedCosmology;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A catalog that is being clicked. Every edit gives a new draft; the images' positions are in the catalog's frame.
 *
 * @param open the system that the next image joins; without one, the next image starts a system
 * @param mark the point that the center is compared with, such as the brightest galaxy, in the picture's pixels
 */
public record CatalogDraft(Catalog catalog, Optional<String> open, Optional<Point> mark) {
    private static final int QUAD = 4;

    public static CatalogDraft of(Catalog catalog) {
        return new CatalogDraft(catalog, Optional.empty(), Optional.empty());
    }

    /** A system of images with the ids that clicks get. */
    public static ImageSystem systemAt(String name, List<Point> positions) {
        List<LensedImage> images = new ArrayList<>();
        positions.forEach(position -> images.add(LensedImage.at(unusedId(images), position)));
        return ImageSystem.of(name, images);
    }

    public boolean isEmpty() {
        return catalog.systems().isEmpty()
                && mark.isEmpty()
                && members().isEmpty()
                && parts().isEmpty()
                && catalog.cluster().redshift().isEmpty()
                && catalog.cluster().cosmology().equals(StatedCosmology.USUAL);
    }

    public Optional<ImageSystem> find(String name) {
        return catalog.systems().stream()
                .filter(system -> system.name().equals(name))
                .findFirst();
    }

    public ImageSystem system(String name) {
        return find(name).orElseThrow(() -> {
            List<String> names =
                    catalog.systems().stream().map(ImageSystem::name).toList();
            return new FsqException("There is no system \"" + name + "\". "
                    + (names.isEmpty() ? "None is picked yet." : "The systems are " + Text.someOf(names, 12) + "."));
        });
    }

    public boolean has(ImageRef image) {
        return image.index() >= 0
                && find(image.system())
                        .filter(system -> image.index() < system.images().size())
                        .isPresent();
    }

    public LensedImage image(ImageRef image) {
        List<LensedImage> images = system(image.system()).images();
        if (!has(image)) {
            throw new FsqException(Text.format(
                    "System %s has %s, so there is no image %d.",
                    image.system(), Text.count(images.size(), "image"), image.index() + 1));
        }
        return images.get(image.index());
    }

    /** Where the next image will go: into the open system, or into a new one after the highest number. */
    public ImageRef next() {
        if (open.isPresent()) {
            return new ImageRef(open.get(), system(open.get()).images().size());
        }
        long highest = catalog.systems().stream()
                .map(ImageSystem::name)
                .filter(name -> name.matches("\\d{1,18}"))
                .mapToLong(Long::parseLong)
                .max()
                .orElse(0);
        return new ImageRef(Long.toString(highest + 1), 0);
    }

    /** The fourth image closes the system, as does each one added after it. */
    public CatalogDraft add(Point position) {
        String name = next().system();
        CatalogDraft started = open.isPresent() ? this : withSystem(ImageSystem.of(name, List.of()));
        CatalogDraft grown = started.changeImages(name, images -> {
            images.add(LensedImage.at(unusedId(images), position));
            dropBrokenOrder(images);
        });
        return next().index() + 1 < QUAD ? grown.reopen(name) : grown.close();
    }

    /** Adds to any system, and leaves each other one open or closed as it was. */
    public CatalogDraft addTo(String name, Point position) {
        CatalogDraft grown = reopen(name).add(position);
        return open.equals(Optional.of(name)) ? grown : new CatalogDraft(grown.catalog, open, mark);
    }

    /** Adds a whole system, under the next number if its name is taken. */
    public CatalogDraft addSystem(ImageSystem system) {
        String name = find(system.name()).isPresent() ? close().next().system() : system.name();
        return withSystem(ImageSystem.of(name, system.images()));
    }

    public CatalogDraft close() {
        return new CatalogDraft(catalog, Optional.empty(), mark);
    }

    public CatalogDraft reopen(String name) {
        return new CatalogDraft(catalog, Optional.of(system(name).name()), mark);
    }

    public CatalogDraft move(ImageRef image, Point position) {
        LensedImage moved = image(image).movedTo(position);
        return changeImages(image.system(), images -> images.set(image.index(), moved));
    }

    /** A quad that loses an image is opened, if no other system is, so that the next click replaces the image. */
    public CatalogDraft delete(ImageRef image) {
        LensedImage gone = image(image);
        int count = system(image.system()).images().size();
        if (count == 1) {
            return deleteSystem(image.system());
        }
        CatalogDraft shrunk = changeImages(image.system(), images -> {
            images.remove(gone);
            dropBrokenOrder(images);
        });
        return count == QUAD && open.isEmpty() ? shrunk.reopen(image.system()) : shrunk;
    }

    public CatalogDraft deleteSystem(String name) {
        List<ImageSystem> systems = new ArrayList<>(catalog.systems());
        systems.remove(system(name));
        return new CatalogDraft(catalog.withSystems(systems), open.filter(other -> !other.equals(name)), mark);
    }

    public CatalogDraft rename(String name, String typed) {
        String newName = typed.strip();
        if (newName.isEmpty() || newName.chars().anyMatch(Character::isISOControl)) {
            throw new FsqException("System " + name + " needs a name of one line that is not blank.");
        }
        if (!newName.equals(name) && find(newName).isPresent()) {
            throw new FsqException("There is a system \"" + newName + "\" already. Choose another name.");
        }
        Catalog renamed = changed(name, old -> old.withName(newName));
        return new CatalogDraft(renamed, open.map(other -> other.equals(name) ? newName : other), mark);
    }

    /** Of one system, or of a comma list of them. */
    public CatalogDraft setEnabled(String names, boolean enabled) {
        CatalogDraft draft = this;
        for (String name : find(names).isPresent() ? List.of(names) : List.of(names.split("\\s*,\\s*"))) {
            draft = draft.changeSystem(name, system -> system.withEnabled(enabled));
        }
        return draft;
    }

    public CatalogDraft setRedshift(String name, OptionalDouble redshift, boolean photometric) {
        return changeSystem(name, system -> system.withRedshift(redshift, photometric));
    }

    public CatalogDraft setPositionError(ImageRef ref, OptionalDouble arcsec) {
        LensedImage image = image(ref);
        return changeImages(
                ref.system(),
                images ->
                        images.set(ref.index(), image.withErrors(image.errors().withPositionArcsec(arcsec))));
    }

    public CatalogDraft setLensRedshift(OptionalDouble redshift) {
        return changeCluster(cluster -> cluster.withRedshift(redshift));
    }

    public List<GivenPart> parts() {
        return catalog.cluster().parts();
    }

    /** States each image's place in arrival time, from 1. With no ranks, the order is inferred again. */
    public CatalogDraft setOrder(String name, List<Integer> ranks) {
        int count = system(name).images().size();
        if (!ranks.isEmpty() && (ranks.size() != count || !isOrder(ranks))) {
            throw new FsqException(Text.format(
                    "The order of system %s is %s, but must have each number from 1 to %d once.", name, ranks, count));
        }
        return changeImages(name, images -> {
            for (int i = 0; i < count; i++) {
                images.set(
                        i,
                        images.get(i).withOrder(ranks.isEmpty() ? OptionalInt.empty() : OptionalInt.of(ranks.get(i))));
            }
        });
    }

    public List<MemberGalaxy> members() {
        return catalog.cluster().members();
    }

    public CatalogDraft setMembers(List<MemberGalaxy> members) {
        return changeCluster(cluster -> cluster.withMembers(members));
    }

    public boolean membersDeclined() {
        return catalog.cluster().membersDeclined();
    }

    /** It has no effect while there are members. */
    public CatalogDraft setMembersDeclined(boolean declined) {
        MemberStatus status = declined && members().isEmpty() ? MemberStatus.DECLINED : MemberStatus.AS_GIVEN;
        return changeCluster(cluster -> cluster.withMemberStatus(status));
    }

    public List<String> memberWarnings() {
        return catalog.cluster().memberWarnings();
    }

    public CatalogDraft setMemberWarnings(List<String> warnings) {
        return changeCluster(cluster -> cluster.withMemberWarnings(warnings));
    }

    public CatalogDraft addMember(MemberGalaxy member) {
        return setMembers(Stream.concat(members().stream(), Stream.of(member)).toList());
    }

    public Optional<MemberGalaxy> memberNearest(Point position) {
        return members().stream()
                .min(Comparator.comparingDouble(member -> member.position().distanceTo(position)));
    }

    public CatalogDraft deleteMember(MemberGalaxy member) {
        List<MemberGalaxy> others = new ArrayList<>(members());
        others.remove(member);
        return setMembers(others).setMembersDeclined(true);
    }

    public CatalogDraft withMark(Optional<Point> newMark) {
        return new CatalogDraft(catalog, open, newMark);
    }

    public CatalogDraft changeCluster(UnaryOperator<LensingCluster> change) {
        return new CatalogDraft(catalog.withCluster(change.apply(catalog.cluster())), open, mark);
    }

    /** The change must keep its name. */
    public CatalogDraft changeSystem(String name, UnaryOperator<ImageSystem> change) {
        return new CatalogDraft(changed(name, change), open, mark);
    }

    private CatalogDraft withSystem(ImageSystem system) {
        List<ImageSystem> systems = new ArrayList<>(catalog.systems());
        systems.add(system);
        return new CatalogDraft(catalog.withSystems(systems), open, mark);
    }

    private CatalogDraft changeImages(String name, Consumer<List<LensedImage>> change) {
        List<LensedImage> images = new ArrayList<>(system(name).images());
        change.accept(images);
        return changeSystem(name, system -> system.withImages(images));
    }

    private Catalog changed(String name, UnaryOperator<ImageSystem> change) {
        List<ImageSystem> systems = new ArrayList<>(catalog.systems());
        ImageSystem old = system(name);
        systems.set(systems.indexOf(old), change.apply(old));
        return catalog.withSystems(systems);
    }

    private static void dropBrokenOrder(List<LensedImage> images) {
        if (!isOrder(images.stream().map(image -> image.order().orElse(0)).toList())) {
            images.replaceAll(image -> image.withOrder(OptionalInt.empty()));
        }
    }

    private static boolean isOrder(List<Integer> ranks) {
        return IntStream.rangeClosed(1, ranks.size()).allMatch(ranks::contains);
    }

    /** Letters, so that no id is taken for an arrival order; but numbers go on where a file began with them. */
    private static String unusedId(List<LensedImage> images) {
        List<String> used = images.stream().map(LensedImage::id).toList();
        boolean numbered = !used.isEmpty() && used.stream().allMatch(id -> id.matches("\\d+"));
        return IntStream.iterate(0, i -> i + 1)
                .mapToObj(i -> numbered
                        ? String.valueOf(i + 1)
                        : Character.toString('a' + i % 26).repeat(1 + i / 26))
                .filter(id -> !used.contains(id))
                .findFirst()
                .orElseThrow();
    }
}
