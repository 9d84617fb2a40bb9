package org.blockline.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.contracts.Graphs;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.pipeline.Monitor;
import org.blockline.result.Arrangement;
import org.blockline.result.Certainty;
import org.blockline.result.Detection;
import org.blockline.result.Evidence;
import org.blockline.result.Explanation;
import org.blockline.result.Inspection;
import org.blockline.result.Quality;
import org.blockline.result.Recipe;
import org.blockline.result.Tracking;
import org.blockline.result.Tracking.Change;
import org.blockline.result.Tracking.Event;
import org.blockline.result.Tracking.Flow;
import org.blockline.stage.Effort;
import org.junit.jupiter.api.Test;

/** Communities here are the connected pieces, so that what the tracker should say is known. */
class TrackerTest {
    private final List<List<String>> starts = new ArrayList<>();

    /** Each word is a community: a path through the nodes that its letters name. */
    private static Network snapshot(String words) {
        NetworkBuilder builder = Network.builder().name(words);
        for (String word : words.split(" ", -1)) {
            for (int i = 1; i < word.length(); i++) {
                builder.link(word.substring(i - 1, i), word.substring(i, i + 1));
            }
        }
        return builder.build();
    }

    private Tracking track(String... snapshots) {
        return track(Stream.of(snapshots).map(TrackerTest::snapshot).toList());
    }

    private Tracking track(List<Network> snapshots) {
        Function<Network, Inspection> preparation = window ->
                new Inspection(window, Graph.of(window), 1, 0, List.of(window.recordCount() + " links.", "Same."));
        Tracker.Stages stages = (window, start, monitor) -> {
            starts.add(start.stream()
                    .flatMap(order -> IntStream.of(order.toArray()).mapToObj(window.network()::id))
                    .toList());
            return pieces(window);
        };
        return new Tracker(preparation, stages, Monitor.SILENT, Workers.SINGLE).track(snapshots, List.of());
    }

    private static Detection pieces(Inspection input) {
        Graph graph = input.graph();
        int[] labels = new int[graph.nodeCount()];
        for (int node = 0; node < labels.length; node++) {
            int first = graph.neighbour(graph.start(node));
            labels[node] = first < node ? labels[first] : node;
        }
        Partition partition = Partition.fromLabels(labels);
        Ordering order = Ordering.identity(labels.length);
        Recipe recipe = new Recipe("1", "default", 1, Effort.NORMAL, List.of(), List.of());
        Certainty certainty = new Certainty() {
            @Override
            public double confidence(int node) {
                return 1.0 / (node + 1);
            }

            @Override
            public boolean boundary(int node) {
                return node == 3;
            }
        };
        return new Detection(
                new Arrangement(input, recipe, order, "wq", 1, 1, List.of(), input.warnings()),
                Communities.of(partition),
                certainty,
                Evidence.STRONG,
                new Quality(0, 0, List.of(), Optional.empty()),
                List.of(partition),
                new Explanation(
                        order,
                        BlockModel.of(graph),
                        Blocks.of(labels.length, new int[0], new int[0]),
                        List.of(),
                        List.of()));
    }

    private static List<List<Integer>> ids(Tracking tracking) {
        return tracking.windows().stream().map(Tracking.Window::ids).toList();
    }

    @Test
    void aCommunityKeepsItsIdWhenItMovesOrTradesANode() {
        Tracking tracking = track("abcd efgh", "fgh abcde");
        assertThat(ids(tracking)).containsExactly(List.of(1, 2), List.of(2, 1));
        assertThat(tracking.events()).isEmpty();
        assertThat(tracking.flows()).containsExactly(new Flow(1, 1, 1, 4), new Flow(1, 2, 1, 1), new Flow(1, 2, 2, 3));
    }

    @Test
    void theLargerPartKeepsTheIdThroughAMergeAndASplit() {
        Tracking tracking = track("abc defg xyz", "abcdefg xyz", "ab cdefg xyz");
        assertThat(ids(tracking)).containsExactly(List.of(1, 2, 3), List.of(2, 3), List.of(4, 2, 3));
        assertThat(tracking.events())
                .containsExactly(
                        new Event(1, Change.MERGE, List.of(1, 2), List.of(2)),
                        new Event(2, Change.SPLIT, List.of(2), List.of(2, 4)));
    }

    @Test
    void oneSurvivorDoesNotKeepACommunityAlive() {
        Tracking tracking = track("abcdef xyz", "xyz apqrst");
        assertThat(tracking.events())
                .containsExactly(
                        new Event(1, Change.BIRTH, List.of(), List.of(3)),
                        new Event(1, Change.DEATH, List.of(1), List.of()));
    }

    @Test
    void aCommunityOutlastsItsMembers() {
        assertThat(ids(track("abcd", "cdef", "efgh"))).containsOnly(List.of(1));
    }

    @Test
    void aSnapshotWithoutLinksEndsAllCommunities() {
        assertThat(track("ab", "", "ab").events()).extracting(Event::type).containsExactly(Change.DEATH, Change.BIRTH);
    }

    @Test
    void eachWindowStartsFromTheOrderBeforeIt() {
        track("abc def", "fed pq cbx", "uv");
        assertThat(starts).containsExactly(List.of(), List.of("b", "x", "c", "d", "e", "f", "p", "q"), List.of());
    }

    @Test
    void warningsThatDifferInNumbersAreSaidOnce() {
        assertThat(track("ab", "abc", "abcd").warnings())
                .containsExactly("ab: 1 links. Likewise in 2 more windows.", "Same.");
    }

    @Test
    void ofALargeWindowOnlyASampleOfLinksIsKept() {
        Network large = Graphs.planted(2, 300, 0.9, 0.1, 1);
        Tracking.Window window = track(List.of(large)).windows().get(0);
        Graph kept = window.detection().graph();

        assertThat(window.links()).isEqualTo(large.recordCount()).isGreaterThan(8 * Excerpts.SAMPLE);
        assertThat(kept.linkCount()).isCloseTo(Excerpts.SAMPLE, within(500));
        assertThat(window.detection().explanation().model().cellCount()).isEqualTo(kept.slotCount());
        assertThat(IntStream.range(0, 600).map(kept::degree).min().orElseThrow())
                .isPositive();
        assertThat(window.detection().network().id(599)).isEqualTo(large.id(599));
        assertThat(window.detection().certainty().confidence(3)).isEqualTo(0.25);
        assertThat(window.detection().certainty().boundary(3)).isTrue();
    }

    @Property(seed = "8")
    void everyIdThatBeginsOrEndsHasAnEvent(@ForAll long seed) {
        Random random = new Random(seed);
        String[] snapshots = new String[4];
        Arrays.setAll(snapshots, unused -> {
            List<String> letters = new ArrayList<>("abcdefghijklmnop     "
                    .chars()
                    .mapToObj(Character::toString)
                    .toList());
            Collections.shuffle(letters, random);
            return String.join("", letters);
        });
        Tracking tracking = track(snapshots);
        for (int window = 1; window < snapshots.length; window++) {
            Set<Integer> before = new HashSet<>(ids(tracking).get(window - 1));
            Set<Integer> now = new HashSet<>(ids(tracking).get(window));
            assertThat(now).hasSize(tracking.windows().get(window).detection().count());
            for (Event event : tracking.events()) {
                if (event.window() == window) {
                    now.addAll(event.from());
                    now.addAll(event.to());
                    before.addAll(event.from());
                    before.addAll(event.to());
                }
            }
            assertThat(now).isEqualTo(before);
        }
    }
}
