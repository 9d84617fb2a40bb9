package org.blockline.pipeline.engine.internal.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockline.contracts.Graphs;
import org.blockline.generator.NetworkGenerator;
import org.blockline.generator.benchmarks.internal.Clouds;
import org.blockline.generator.benchmarks.internal.Lattice;
import org.blockline.generator.benchmarks.internal.TriadicClosure;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.pipeline.Request;
import org.blockline.result.CountRange;
import org.blockline.result.Detection;
import org.blockline.result.Evidence;
import org.blockline.result.Provenance;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whether the count can be believed where networks have triangles, geometry or pieces. */
class TrustTest {
    private static Network generated(String kind, String settings) {
        NetworkGenerator generator = Stream.<NetworkGenerator>of(new Lattice(), new Clouds(), new TriadicClosure())
                .filter(one -> one.id().equals(kind))
                .findFirst()
                .orElseThrow();
        Context context = Context.defaults();
        for (String setting : settings.split(" ")) {
            String[] sides = setting.split("=");
            context = with(
                    context,
                    generator.settings().stream()
                            .filter(one -> one.name().equals(sides[0]))
                            .findFirst()
                            .orElseThrow(),
                    sides[1]);
        }
        return generator.generate(context);
    }

    private static <T> Context with(Context context, Setting<T> setting, String text) {
        return context.with(setting, setting.parse(text).orElseThrow());
    }

    private static Request judged() {
        return Request.defaults().withLargestComponent(true).withTruth(NetworkGenerator.GROUP);
    }

    @ParameterizedTest
    @CsvSource({"lattice,side=30", "clouds,dimensions=2", "clouds,dimensions=10"})
    void aContinuumIsOneCommunityThatCanStillBeCut(String kind, String settings) {
        Network network = generated(kind, settings);

        Detection found = DefaultMethod.detect(network, judged());

        assertThat(found.count()).isEqualTo(1);
        assertThat(found.evidence()).isEqualTo(Evidence.NONE);
        assertThat(reasons(found)).contains("no borders", "--communities K");
        assertThat(found.levels().get(1).count()).isGreaterThan(8);

        Detection cut = DefaultMethod.detect(network, judged().withCommunities(5));

        assertThat(cut.count()).isEqualTo(5);
        assertThat(reasons(cut)).contains("no borders").doesNotContain("--communities");
    }

    private static String reasons(Detection found) {
        Provenance provenance = found.findings().get(Provenance.class).orElseThrow();
        return String.join(" ", provenance.reasons());
    }

    @ParameterizedTest
    @CsvSource({
        "lattice,groups=3 side=20,3",
        "clouds,groups=3 distance=6 nodes=1500,3",
        "clouds,groups=4 dimensions=10,4",
        "closure,groups=4,4",
        "closure,groups=5 team=5 degree=12 closures=0,5"
    })
    void groupsOfTheSameKindsAreFound(String kind, String settings, int groups) {
        Detection found = DefaultMethod.detect(generated(kind, settings), judged());

        // Friends of friends can make one small clump that pays for itself. Then the range must say so.
        assertThat(found.count()).isBetween(groups, kind.equals("closure") ? groups + 1 : groups);
        assertThat(found.findings().get(CountRange.class).orElseThrow().fewest())
                .isLessThanOrEqualTo(groups);
        assertThat(found.evidence()).isEqualTo(Evidence.STRONG);
        assertThat(found.quality().agreement().orElseThrow().ami()).isGreaterThan(0.85);
    }

    @ParameterizedTest
    @ValueSource(strings = {"team=2", "team=5 degree=10 closures=0"})
    void trianglesAloneAreNeverStrong(String settings) {
        assertThat(DefaultMethod.detect(generated("closure", settings), judged())
                        .evidence())
                .isNotEqualTo(Evidence.STRONG);
    }

    @Test
    void aSmallStrongPieceDoesNotSpeakForAWeakGiant() {
        Network giant = generated("closure", "team=2");
        int nodes = giant.nodeCount();
        Network cliques = Graphs.ringOfCliques(6, 8);
        NetworkBuilder both = copies(giant, 1, 48);
        IntStream.range(0, cliques.recordCount())
                .forEach(link -> both.link(nodes + cliques.source(link), nodes + cliques.target(link)));

        assertThat(DefaultMethod.detect(cliques).evidence()).isEqualTo(Evidence.STRONG);
        assertThat(DefaultMethod.detect(both.build()).evidence()).isEqualTo(Evidence.WEAK);
    }

    @Test
    void aFewLargeCommunitiesAmongHubsAreNoContinuum() {
        // Three groups with a core, a fringe and many triangles, and a quarter of the links between them.
        SplittableRandom random = new SplittableRandom(1);
        NetworkBuilder builder = Graphs.numbered(450);
        for (int team = 0; team < 900; team++) {
            int[] members = IntStream.range(0, 3)
                    .map(i -> (int) (150 * Math.pow(random.nextDouble(), 2.5)))
                    .toArray();
            int home = 150 * (team % 3);
            int guest = random.nextInt(3) == 0 ? 150 * ((team + 1) % 3) : home;
            builder.link(home + members[0], home + members[1])
                    .link(home + members[0], guest + members[2])
                    .link(home + members[1], guest + members[2]);
        }

        assertThat(DefaultMethod.detect(builder.build(), Request.defaults().withLargestComponent(true))
                        .count())
                .isEqualTo(3);
    }

    @Test
    void withoutGapsThePatchesAreTheAnswer() {
        Request patches = Request.defaults().withStage("refiner", "node-moves", "merging", "fragments");

        assertThat(DefaultMethod.detect(generated("lattice", "side=30"), patches)
                        .count())
                .isGreaterThan(8);
    }

    @Test
    void aWeightedOrDirectedLatticeIsAContinuumToo() {
        Network lattice = generated("lattice", "side=30");
        NetworkBuilder weighted = Graphs.numbered(900);
        SplittableRandom random = new SplittableRandom(1);
        IntStream.range(0, lattice.recordCount())
                .forEach(link -> weighted.link(lattice.source(link), lattice.target(link), random.nextDouble(1, 2)));

        assertThat(DefaultMethod.detect(weighted.build()).count()).isEqualTo(1);
        assertThat(DefaultMethod.detect(lattice.withDirection(true)).count()).isEqualTo(1);
    }

    private static NetworkBuilder copies(Network network, int times, int moreNodes) {
        int nodes = network.nodeCount();
        NetworkBuilder builder = Graphs.numbered(times * nodes + moreNodes);
        for (int link = 0; link < times * network.recordCount(); link++) {
            int first = link / network.recordCount() * nodes;
            builder.link(
                    first + network.source(link % network.recordCount()),
                    first + network.target(link % network.recordCount()));
        }
        return builder;
    }

    @Test
    void eachPieceIsJudgedAsIfItWereAlone() {
        Network small = Graphs.ringOfCliques(3, 4);
        Detection alone = DefaultMethod.detect(small);

        Detection many = DefaultMethod.detect(copies(small, 40, 0).build());

        assertThat(alone.count()).isEqualTo(3);
        assertThat(many.count()).isEqualTo(120);
        assertThat(many.evidence()).isEqualTo(alone.evidence());
    }

    @Test
    void communitiesThatAreMerelyThePiecesAreCalledSo() {
        Detection found = DefaultMethod.detect(
                copies(Graphs.planted(1, 100, 0.15, 0, 1), 3, 0).build());

        assertThat(found.count()).isEqualTo(3);
        assertThat(found.findings()
                        .get(Provenance.class)
                        .orElseThrow()
                        .reasons()
                        .get(0))
                .contains("merely", "pieces");
    }

    @Test
    void aCrumbBesideAContinuumIsNoStrongEvidence() {
        Network lattice = generated("lattice", "side=30");
        Detection withACrumb =
                DefaultMethod.detect(copies(lattice, 1, 2).link(900, 901).build());

        assertThat(reasons(withACrumb)).contains("merely", "largest piece");
        assertThat(withACrumb.evidence()).isEqualTo(Evidence.WEAK);
        assertThat(reasons(DefaultMethod.detect(copies(lattice, 2, 0).build())))
                .contains("merely")
                .doesNotContain("largest piece");
    }

    /** With two links each, a clique and the rest part at no one resolution, which is what splitting is for. */
    @ParameterizedTest
    @CsvSource({"1,node-moves merging fragments pruning gaps", "2,node-moves merging fragments splitting pruning gaps"})
    void cliquesOnASparseNetworkAreFound(int linksEach, String refiners) {
        NetworkBuilder builder = copies(Graphs.planted(1, 400, 0.008, 0, 1), 1, 24);
        for (int node = 400; node < 424; node++) {
            for (int other = 400 + (node - 400) / 6 * 6; other < node; other++) {
                builder.link(other, node);
            }
        }
        IntStream.range(0, 4 * linksEach).forEach(link -> builder.link(link, 400 + 6 / linksEach * link));

        Detection found = DefaultMethod.detect(
                builder.build(),
                Request.defaults().withLargestComponent(true).withStage("refiner", refiners.split(" ")));

        assertThat(found.evidence()).isEqualTo(Evidence.STRONG);
        assertThat(found.count()).isEqualTo(5);
    }

    @Test
    void theVerdictDoesNotTurnOnACountOfLinks() {
        for (int seed = 1; seed <= 4; seed++) {
            Network faint = Graphs.planted(4, 18, 0.3, 0.04, seed);
            NetworkBuilder arcs = copies(faint, 1, 0).directed(true);
            IntStream.range(0, faint.recordCount()).forEach(arcs::mutual);

            Detection once = DefaultMethod.detect(faint);
            Detection twice = DefaultMethod.detect(arcs.build());

            assertThat(once.evidence()).isNotEqualTo(Evidence.NONE).isEqualTo(twice.evidence());
            assertThat(twice.count()).isEqualTo(once.count());
        }
    }
}
