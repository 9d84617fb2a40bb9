package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blockline.loader.support.listing.Direction;
import org.blockline.loader.support.listing.NetworkListing;
import org.blockline.loader.support.listing.Value;
import org.blockline.model.Network;

/** Reads the first graph of a DOT file, by the grammar in Graphviz's "The DOT Language". */
final class DotParser {
    /** Two short lists of nodes can ask for more links than any memory holds. */
    private static final long MAX_LINKS_PER_OPERATOR = 10_000_000;

    private static final String CLUSTER = "cluster";

    private final Map<String, Subgraph> subgraphs = new HashMap<>();
    private final Map<String, String> clusters = new HashMap<>();
    private final Map<String, String> htmlLabels = new HashMap<>();
    /** A strict graph has one link between two nodes, which later statements only describe further. */
    private final Map<List<String>, Link> strictLinks = new LinkedHashMap<>();

    private final DotTokens tokens;
    private final NetworkListing listing;

    private boolean strict;

    private record Link(String source, String target, boolean arrow, Map<String, Value> values, long line) {}

    /** The nodes named in a subgraph and its own defaults, which it still has when it is opened again. */
    private record Subgraph(Set<String> members, Map<String, Value> nodeDefaults, Map<String, Value> edgeDefaults) {
        Subgraph() {
            this(new LinkedHashSet<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
        }
    }

    /**
     * A graph or subgraph being read, with the defaults in force.
     *
     * @param clusters those that it is in, the innermost last
     */
    private record Scope(
            Subgraph own,
            Map<String, Value> nodeDefaults,
            Map<String, Value> edgeDefaults,
            List<String> clusters,
            int depth) {
        Scope inner(String name, Subgraph subgraph) {
            List<String> within = new ArrayList<>(clusters);
            if (name.regionMatches(true, 0, CLUSTER, 0, CLUSTER.length())) {
                within.add(name);
            }
            return new Scope(
                    subgraph,
                    overlaid(nodeDefaults, subgraph.nodeDefaults()),
                    overlaid(edgeDefaults, subgraph.edgeDefaults()),
                    within,
                    depth + 1);
        }
    }

    private static Map<String, Value> overlaid(Map<String, Value> below, Map<String, Value> above) {
        Map<String, Value> values = new LinkedHashMap<>(below);
        values.putAll(above);
        return values;
    }

    DotParser(DotTokens tokens, NetworkListing listing) {
        this.tokens = tokens;
        this.listing = listing;
    }

    Network network() throws IOException {
        strict = tokens.accept("strict");
        boolean directed = tokens.accept("digraph");
        if (!directed && !tokens.accept("graph")) {
            throw tokens.fault("DOT starts with graph or digraph. --format names another format.");
        }
        listing.links().directedByDefault(directed);
        listing.links().weightsAreOptional();
        if (tokens.atName()) {
            tokens.name();
        }
        body(new Scope(new Subgraph(), new LinkedHashMap<>(), new LinkedHashMap<>(), List.of(), 0));
        tokens.accept(";");
        if (tokens.at("strict") || tokens.at("graph") || tokens.at("digraph")) {
            listing.noteFurtherGraphs();
        } else if (!tokens.atEnd()) {
            throw tokens.fault("the text goes on after the graph's last }. Check the braces before it.");
        }
        strictLinks.values().forEach(this::add);
        return listing.build();
    }

    private void body(Scope scope) throws IOException {
        tokens.checkNesting(scope.depth());
        tokens.expect("{");
        while (!tokens.accept("}")) {
            if (tokens.accept("node")) {
                scope.own().nodeDefaults().putAll(attributes());
                scope.nodeDefaults().putAll(scope.own().nodeDefaults());
            } else if (tokens.accept("edge")) {
                scope.own().edgeDefaults().putAll(attributes());
                scope.edgeDefaults().putAll(scope.own().edgeDefaults());
            } else if (tokens.accept("graph")) {
                attributes();
            } else if (tokens.atEnd()) {
                throw tokens.unexpected("}");
            } else if (!tokens.accept(";") && !tokens.accept(",")) {
                statement(scope);
            }
        }
    }

    private void statement(Scope scope) throws IOException {
        long line = tokens.line();
        boolean plainNodes = tokens.atName();
        List<List<String>> ends = new ArrayList<>();
        if (plainNodes) {
            String name = id();
            if (tokens.accept("=")) {
                tokens.value();
                return;
            }
            ends.add(nodeList(name, scope));
        } else {
            ends.add(subgraph(scope));
        }
        List<Boolean> arrows = new ArrayList<>();
        while (tokens.at("->") || tokens.at("--")) {
            arrows.add(!tokens.accept("--") && tokens.accept("->"));
            ends.add(tokens.atName() ? nodeList(id(), scope) : subgraph(scope));
        }
        Map<String, Value> own = attributes();
        if (arrows.isEmpty() && plainNodes) {
            ends.get(0).forEach(id -> describe(id, own, line));
        }
        Map<String, Value> values = overlaid(scope.edgeDefaults(), own);
        for (int i = 0; i < arrows.size(); i++) {
            if ((long) ends.get(i).size() * ends.get(i + 1).size() > MAX_LINKS_PER_OPERATOR) {
                throw tokens.fault("one statement asks for more than " + MAX_LINKS_PER_OPERATOR
                        + " links, which is the limit. Split it.");
            }
            for (String source : ends.get(i)) {
                for (String target : ends.get(i + 1)) {
                    state(new Link(source, target, arrows.get(i), values, line), own);
                }
            }
        }
    }

    private String id() throws IOException {
        Optional<String> label = tokens.html();
        String id = tokens.name();
        label.ifPresent(text -> htmlLabels.put(id, text));
        return id;
    }

    private void state(Link link, Map<String, Value> own) {
        if (!strict) {
            add(link);
            return;
        }
        boolean turned = !link.arrow() && link.source().compareTo(link.target()) > 0;
        strictLinks.merge(
                turned ? List.of(link.target(), link.source()) : List.of(link.source(), link.target()),
                link,
                (first, again) -> new Link(
                        first.source(), first.target(), first.arrow(), overlaid(first.values(), own), again.line()));
    }

    private void add(Link link) {
        String heads = link.values().getOrDefault("dir", Value.ofText("")).text();
        Direction direction = Direction.of(link.arrow() && !heads.equals("none") && !heads.equals("both"));
        listing.link(link.source(), link.target(), direction, link.values(), link.line());
    }

    private List<String> nodeList(String first, Scope scope) throws IOException {
        List<String> ids = new ArrayList<>(List.of(node(first, scope)));
        while (tokens.accept(",") && tokens.atName()) {
            ids.add(node(id(), scope));
        }
        return ids;
    }

    /** Defaults apply to a node where it is first named. Its ports are no part of the network. */
    private String node(String id, Scope scope) throws IOException {
        while (tokens.accept(":")) {
            tokens.value();
        }
        if (listing.find(id) < 0) {
            String label = htmlLabels.getOrDefault(id, "");
            listing.describe(listing.node(id), Map.of("label", Value.ofText(label)), tokens.line());
            describe(id, scope.nodeDefaults(), tokens.line());
        }
        if (scope.depth() > 0) {
            scope.own().members().add(id);
        }
        // A node stays in the cluster that first names it, unless one inside that names it too.
        if (!scope.clusters().isEmpty()
                && (!clusters.containsKey(id) || scope.clusters().contains(clusters.get(id)))) {
            String cluster = scope.clusters().get(scope.clusters().size() - 1);
            clusters.put(id, cluster);
            describe(id, Map.of(CLUSTER, Value.ofText(cluster)), tokens.line());
        }
        return id;
    }

    private void describe(String id, Map<String, Value> values, long line) {
        Map<String, Value> plain = new LinkedHashMap<>(values);
        plain.computeIfPresent("label", (unused, label) -> Value.ofText(plainLabel(label.text(), id)));
        listing.describe(listing.node(id), plain, line);
    }

    /** In a label, \N is the node's id, and \n, \l and \r end a line. */
    private static String plainLabel(String label, String id) {
        StringBuilder plain = new StringBuilder();
        int at = 0;
        while (at < label.length()) {
            char c = label.charAt(at++);
            if (c != '\\' || at == label.length()) {
                plain.append(c);
            } else {
                char escaped = label.charAt(at++);
                plain.append(escaped == 'N' ? id : "nlr".indexOf(escaped) >= 0 ? " " : String.valueOf(escaped));
            }
        }
        return Entities.decode(plain.toString().strip());
    }

    private List<String> subgraph(Scope outer) throws IOException {
        if (!tokens.at("subgraph") && !tokens.at("{")) {
            throw tokens.unexpected("a name");
        }
        String name = tokens.accept("subgraph") && tokens.atName() ? tokens.name() : "";
        Subgraph subgraph = name.isEmpty() ? new Subgraph() : subgraphs.computeIfAbsent(name, unused -> new Subgraph());
        if (name.isEmpty() || tokens.at("{")) {
            body(outer.inner(name, subgraph));
        }
        List<String> ids = List.copyOf(subgraph.members());
        if (outer.depth() > 0) {
            outer.own().members().addAll(ids);
        }
        return ids;
    }

    private Map<String, Value> attributes() throws IOException {
        Map<String, Value> values = new LinkedHashMap<>();
        while (tokens.accept("[")) {
            while (!tokens.accept("]")) {
                if (!tokens.accept(",") && !tokens.accept(";")) {
                    String name = tokens.value();
                    values.put(name, Value.guess(tokens.accept("=") ? tokens.value() : "true"));
                }
            }
        }
        return values;
    }
}
