package org.blockline.exporter.picture.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.exporter.picture.internal.canvas.Markup;
import org.blockline.exporter.picture.internal.view.Modes;
import org.blockline.exporter.picture.internal.view.Ranking;
import org.blockline.exporter.picture.internal.view.Words;
import org.blockline.model.Partition;
import org.blockline.result.Detection;
import org.blockline.result.Gaps;
import org.blockline.result.Quality;
import org.blockline.result.Stability;
import org.blockline.support.colour.Palette;
import org.blockline.support.export.TraitWords;
import org.blockline.support.words.Numbers;

/** The table that opens a report: what each community is, how large, and how far to trust it. It needs no script. */
final class CommunityTable {
    static final int MOST_ROWS = 200;
    private static final int LEADERS = 3;
    private static final int TRAITS = 2;
    private static final int BAR_WIDTH = 60;

    /** A member with this confidence counts as placed for sure. */
    private static final double SURE = 0.9;

    /** Below this, by Hennig's rule of thumb, a community is not to be trusted at all. */
    private static final double DOUBTFUL = 0.6;

    /** A column: its heading, what the key under the table says of it, and each community's cell as markup. */
    private record Field(String heading, String meaning, IntFunction<String> cell) {}

    private final Detection detection;
    private final Partition partition;
    private final Palette palette;
    private final int[] shown;

    CommunityTable(Detection detection, Palette palette) {
        this.detection = detection;
        this.partition = detection.communities().partition();
        this.palette = palette;
        this.shown = Ranking.best(0, partition.count(), MOST_ROWS, partition::size);
    }

    String markup() {
        List<Field> fields = fields();
        StringBuilder page = new StringBuilder("<table><thead><tr>");
        fields.forEach(field -> page.append("<th>" + Markup.escape(field.heading()) + "</th>"));
        page.append("</tr></thead><tbody>\n");
        for (int community : shown) {
            page.append("<tr>");
            // A narrow page has no room for columns, and shows each cell behind its heading.
            fields.forEach(field -> page.append("<td data-heading=\"" + Markup.escape(field.heading()) + "\">"
                    + field.cell().apply(community) + "</td>"));
            page.append("</tr>\n");
        }
        page.append("</tbody></table>\n<p>");
        page.append(
                shown.length < partition.count()
                        ? "The " + shown.length + " largest of " + Numbers.whole(partition.count())
                                + "; the workbook and the JSON have all."
                        : "The largest come first.");
        fields.stream()
                .filter(field -> !field.meaning().isEmpty())
                .forEach(field -> page.append(" <strong>" + field.heading() + ":</strong> " + field.meaning()));
        return page.append("</p>").toString();
    }

    private List<Field> fields() {
        List<Field> fields = new ArrayList<>(List.of(new Field("No.", "", this::number)));
        if (Arrays.stream(shown).anyMatch(community -> detection.name(community).isPresent())) {
            fields.add(new Field(
                    "Name", "unless you gave one, what sets the members apart from the other nodes.", this::name));
        }
        Modes modes = Modes.of(detection.network());
        for (int mode = 0; mode < modes.count(); mode++) {
            fields.add(sizes(Words.capital(modes.plural(mode)), modes.sizes(partition, mode)));
        }
        fields.add(detection
                .findings()
                .get(Stability.class)
                .map(CommunityTable::trust)
                .orElseGet(() -> new Field(
                        "Sure members",
                        "those whose links leave little doubt where they belong. To learn whether another run would find them again, add --consensus 10.",
                        this::sure)));
        fields.add(new Field(
                "Kept inside",
                "the share of its members’ "
                        + (detection.graph().weighted() ? "link weight that goes" : "links that go")
                        + " to other members.",
                this::inside));
        detection
                .findings()
                .get(Gaps.class)
                .ifPresent(gaps -> fields.add(new Field(
                        "Gap",
                        "how far the links thin out towards the neighbour that it is hardest to tell from; 100% is a clean break.",
                        community -> gap(gaps, community))));
        if (!detection.leaders(shown[0]).isEmpty()) {
            fields.add(new Field("Leading members", "", this::leaders));
        }
        return fields;
    }

    private static Field trust(Stability stability) {
        return new Field(
                "Trust",
                "how much of it came back in " + stability.runs() + " runs on slightly changed copies of the network.",
                community -> {
                    double share = stability.of(community);
                    String word = share >= Stability.STABLE
                            ? "<span class=\"firm\">firm"
                            : share >= DOUBTFUL ? "<span class=\"doubtful\">doubtful" : "<span class=\"shaky\">shaky";
                    return word + "</span> " + Numbers.percent(share);
                });
    }

    private String number(int community) {
        return Fragments.community(detection, palette, community);
    }

    private String name(int community) {
        String name = detection.name(community).orElse("");
        String traits = detection.traits(community).stream()
                .limit(TRAITS)
                .map(trait -> trait.name().equals(name) ? TraitWords.besideName(trait) : TraitWords.inFull(trait))
                .collect(Collectors.joining("; "));
        return "<strong><bdi>" + Markup.escape(name) + "</bdi></strong> <bdi class=\"quiet\">" + Markup.escape(traits)
                + "</bdi>";
    }

    private Field sizes(String heading, int[] sizes) {
        int largest = Math.max(1, Arrays.stream(sizes).max().orElse(1));
        return new Field(heading, "", community -> {
            long length = (long) Math.ceil((double) BAR_WIDTH * sizes[community] / largest);
            return Fragments.bar(BAR_WIDTH, length, palette.rgb(community)) + Numbers.whole(sizes[community]);
        });
    }

    private String sure(int community) {
        long sure = IntStream.range(0, partition.size(community))
                .filter(i -> detection.certainty().confidence(partition.member(community, i)) >= SURE)
                .count();
        return Numbers.percent((double) sure / partition.size(community));
    }

    private String inside(int community) {
        Quality.Community figures = detection.quality().communities().get(community);
        return Numbers.percent(2 * figures.inside() / (2 * figures.inside() + figures.outside()));
    }

    private String gap(Gaps gaps, int community) {
        int neighbour = gaps.neighbour(community);
        return neighbour == Partition.NONE
                ? "separate"
                : Numbers.percent(gaps.depth(community)) + " to " + number(neighbour);
    }

    private String leaders(int community) {
        return detection.leaders(community).stream()
                .limit(LEADERS)
                .map(node -> Fragments.node(detection, node))
                .collect(Collectors.joining(", "));
    }
}
