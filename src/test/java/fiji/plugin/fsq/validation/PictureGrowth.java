package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.analysis.Suggestion;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.photometry.ImageMatcher;
import fiji.plugin.fsq.photometry.MemberFinder;
import java.util.ArrayList;
import java.util.List;

/** One step of a model that grows from five systems by what the picture suggests. */
record PictureGrowth(PictureCase given, MassModel model, List<Suggestion> suggestions) {
    static PictureGrowth of(PictureCase listed) {
        PictureCase given = listed.withMembers(List.of()).withPictureMembers();
        MassModel model = given.fit();
        return new PictureGrowth(
                given,
                model,
                new ImageMatcher(MemberFinder.on(given.picture(), Progress.NONE), model, Progress.NONE)
                        .newSystems(List.of(), Progress.NONE));
    }

    List<Suggestion> convincing() {
        return suggestions.stream().filter(Suggestion::isConvincing).toList();
    }

    /** With the convincing systems accepted, and searched again. */
    PictureGrowth next() {
        List<ImageSystem> systems = new ArrayList<>(given.catalog().systems());
        convincing().forEach(found -> systems.add(CatalogDraft.systemAt("new" + systems.size(), found.positions())));
        return convincing().isEmpty() ? this : of(given.withSystems(systems));
    }

    /** How many systems of a whole catalog these suggestions are. */
    long published(List<Suggestion> some, PictureCase whole) {
        List<List<Point>> truth = whole.catalog().systems().stream()
                .map(ImageSystem::positions)
                .filter(images -> !given.catalog().positions().containsAll(images))
                .toList();
        return some.stream()
                .flatMapToInt(found -> PictureScore.trueSystemOf(found, truth, given).stream())
                .distinct()
                .count();
    }

    long publishedAmongTen(PictureCase whole) {
        return published(suggestions.stream().limit(10).toList(), whole);
    }

    /** How many of the first ten are among another search's first ten. */
    long sharedAmongTen(PictureGrowth other) {
        List<List<Point>> theirs =
                other.suggestions.stream().limit(10).map(Suggestion::positions).toList();
        return suggestions.stream()
                .limit(10)
                .flatMapToInt(found -> PictureScore.trueSystemOf(found, theirs, given).stream())
                .distinct()
                .count();
    }

    /** Of a draw's unseen systems, those that have not been accepted since. */
    List<ImageSystem> stillUnseen(FiveSystems draw) {
        return draw.unseen().stream()
                .filter(system -> system.positions().stream()
                        .noneMatch(image ->
                                PictureScore.isNear(image, given.catalog().positions(), 1)))
                .toList();
    }
}
