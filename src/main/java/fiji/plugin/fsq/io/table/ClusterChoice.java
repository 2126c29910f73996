package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.text.TextLine;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Keeps one cluster of a table of several. A column tells them apart, or else their places on the sky. */
public final class ClusterChoice {
    /** Fewer rows at a place are slips, which are refused by their lines. */
    private static final int LEAST_ROWS = 3;

    private static final int MOST_PLACES = 1000;

    private ClusterChoice() {}

    /** The column has a cell for each row, and may be all empty. */
    public static void apply(CatalogRows draft, List<String> column, boolean onSky, Optional<String> chosen) {
        List<String> names = onSky ? byPlace(draft, column) : column;
        List<String> distinct = names.stream().distinct().toList();
        if (chosen.isEmpty() && distinct.size() > 1) {
            throw new SeveralClusters(draft.file().source(), distinct);
        }
        chosen.ifPresent(name -> {
            List<String> cells = distinct.contains(name) ? names : column;
            List<ImageRow> kept = IntStream.range(0, cells.size())
                    .filter(i -> cells.get(i).equals(name))
                    .mapToObj(draft.rows()::get)
                    .toList();
            if (kept.isEmpty()) {
                throw draft.file()
                        .error("there is no cluster " + TextLine.quote(name) + ". "
                                + (distinct.size() > 1
                                        ? "Choose from " + Text.someOf(distinct, 12) + "."
                                        : "Leave the option cluster out."));
            }
            draft.rows().clear();
            draft.rows().addAll(kept);
        });
    }

    private static List<String> byPlace(CatalogRows draft, List<String> column) {
        List<ImageRow> rows = draft.rows();
        List<List<Integer>> places = new ArrayList<>();
        for (int i = 0; i < rows.size() && places.size() < MOST_PLACES; i++) {
            SkyPosition position = FrameResolver.sky(rows.get(i).position());
            List<Integer> place = places.stream()
                    .filter(known ->
                            FrameResolver.sky(rows.get(known.get(0)).position()).arcsecTo(position)
                                    < FrameResolver.FIELD_RADIUS_ARCSEC)
                    .findFirst()
                    .orElseGet(ArrayList::new);
            if (place.isEmpty()) {
                places.add(place);
            }
            place.add(i);
        }
        if (places.size() > 1 && column.stream().distinct().count() > 1) {
            return column;
        }
        List<String> names = new ArrayList<>(Collections.nCopies(rows.size(), ""));
        if (places.size() > 1
                && places.stream().allMatch(place -> place.size() >= LEAST_ROWS && !isMirrored(rows, place, places))) {
            for (List<Integer> place : places) {
                List<String> labels =
                        place.stream().map(i -> rows.get(i).label()).distinct().toList();
                String name = labels.size() == 1 && !labels.get(0).isEmpty()
                        ? labels.get(0)
                        : String.valueOf(places.indexOf(place) + 1);
                place.forEach(i -> names.set(i, name));
            }
        }
        return names;
    }

    /** Rows that lost the minus of their declination are no second cluster. */
    private static boolean isMirrored(List<ImageRow> rows, List<Integer> place, List<List<Integer>> places) {
        Point first = rows.get(place.get(0)).position();
        return places.stream()
                .anyMatch(other -> !other.equals(place)
                        && rows.get(other.get(0)).position().distanceTo(new Point(first.x(), -first.y())) < 1);
    }
}
