package org.blockline.exporter.picture.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.blockline.contracts.ExporterContract;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Portraits;
import org.blockline.contracts.Results;
import org.blockline.exporter.Exporter;
import org.blockline.model.Network;
import org.blockline.model.Transformation;
import org.blockline.model.Workers;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class HtmlExporterTest extends ExporterContract {
    @Override
    protected Exporter exporter() {
        return new HtmlExporter();
    }

    @Test
    void startsWithTheAnswerInWords() throws IOException {
        String page = text(Results.detection(Graphs.ringOfCliques(4, 5), node -> node / 5));
        assertThat(page)
                .containsSubsequence(
                        "4 communities of 5 nodes. They hold 91% of the links, where chance would give them 25%.",
                        "The evidence is strong",
                        "an undirected, unweighted network of 20 nodes and 44 links",
                        "<h2>The communities</h2>",
                        "<canvas",
                        "Details of the method",
                        "Modularity is 0.6591",
                        "id=\"progress\"");
        assertThat(page.substring(page.indexOf("<body"), page.indexOf("Details of the method")))
                .doesNotContain(" nats");
        assertThat(page).doesNotContain("id=\"omissions\"", "id=\"hubs\"", "<!--if");
    }

    @Test
    void givesEachStageItsOwnCredit() throws IOException {
        assertThat(text(Results.overruled(Results.detection(Graphs.ringOfCliques(4, 5), node -> node / 5))))
                .contains(
                        "The evidence is strong. Too faint to tell.",
                        "The first answer was amended: strict overruled 6 nodes (2 communities fewer).",
                        "WQ = 0.2500 regrouped, 0.4000 from the optimizer",
                        "the optimizer brought it to 0.4000");
    }

    @Test
    void theCommandIsQuotedForAShell() throws IOException {
        assertThat(text(Samples.filteredAndJudged(Results.awkwardNames())))
                .contains("blockline detect 'it'\\''s $HOME.csv'</pre>");
    }

    @Test
    void namesAreNeitherMarkupNorHoles() throws IOException {
        Network network = Network.builder()
                .name("{{script}} $1 <b>")
                .note("<!--end scenes--><script>")
                .link("a", "b")
                .build();
        String page = text(Results.detection(network, node -> 0));
        assertThat(page).contains("<h1>{{script}} $1 &lt;b&gt;: ", "&lt;!--end scenes--&gt;&lt;script&gt;");
        assertThat(page.split("<script", -1)).as("the data and the script").hasSize(3);
    }

    @Test
    void aTrackingListsItsEvents() throws IOException {
        assertThat(text(Results.tracking()))
                .contains("A window has from 3 to 4 communities", "<td>merge</td>", "<td>split</td>", "id=\"window\"");
    }

    @Test
    void stopsWhenCancelled() {
        Context cancelled = Context.defaults().withWorkers(Workers.of(1, () -> true));
        assertThatThrownBy(() -> exporter().write(Results.tracking(), OutputStream.nullOutputStream(), cancelled))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void theTableSaysWhatEachCommunityIsAndWhichToTrust() throws IOException {
        assertThat(text(Portraits.steered()))
                .containsSubsequence(
                        "1 of 3 communities held firm",
                        "=&lt;b&gt;Reds",
                        "firm</span> 90%",
                        "Green",
                        "party: 75% here, 25% overall; high age (mean 61.5 here, 40 overall)",
                        "doubtful</span> 65%",
                        "shaky</span> 40%",
                        "<canvas",
                        "gaps at 1 of 2 cuts",
                        "with no dip",
                        "id=\"bridges\"",
                        "id=\"hubs\"");
    }

    @Test
    void anAnswerWithoutEvidenceIsPatches() throws IOException {
        assertThat(text(Samples.withoutEvidence(Results.detection(Graphs.ringOfCliques(4, 5), node -> node / 5))))
                .contains("no community structure, cut into 4 patches</h1>", "<h2>The patches</h2>", "<th>Patch</th>")
                .doesNotContain("4 communities of", "<h2>The communities");
    }

    @Test
    void linksThatWereChangedAreOwnedUpToFirst() throws IOException {
        Network changed = Graphs.ringOfCliques(4, 5).after(Transformation.of("negative", Map.of("links", "drop")));
        assertThat(text(Results.detection(changed, node -> node / 5)))
                .containsSubsequence(
                        "Blockline changed them by the transform “negative” (links drop).", "They hold 91%");
    }
}
