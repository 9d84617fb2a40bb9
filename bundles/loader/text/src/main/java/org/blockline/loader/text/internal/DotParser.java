package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blockline.model.Network;
import org.blockline.support.listing.Direction;
import org.blockline.support.listing.NetworkListing;
import org.blockline.support.listing.Value;

/** Reads the first graph of a DOT file, by the grammar in Graphviz's "The DOT Language". */
final class DotParser {
    /** Two short lists of nodes can ask for more links than any memory holds. */
    private static final long MAX_LINKS_PER_OPERATOR = 10_000_000;

    private static final String CLUSTER = "cluster";

    private final Map<String, Set<String>> subgraphs = new HashMap<>();
    private final DotTokens tokens;
    private final NetworkListing listing;

    /** A graph or subgraph being read: the defaults in force, and the nodes named in it. */
    private record Scope(
            Map<String, Value> nodeDefaults,
            Map<String, Value> edgeDefaults,
            Set<String> members,
            String cluster,
            int depth) {
        Scope inner(String name, Set<String> innerMembers) {
            return new Scope(
                    new LinkedHashMap<>(nodeDefaults),
                    new LinkedHashMap<>(edgeDefaults),
                    innerMembers,
                    name.startsWith(CLUSTER) ? name : cluster,
                    depth + 1);
        }
    }

    DotParser(DotTokens tokens, NetworkListing listing) {
        this.tokens = tokens;
        this.listing = listing;
    }

    Network network() throws IOException {
        tokens.accept("strict");
        boolean directed = tokens.accept("digraph");
        if (!directed && !tokens.accept("graph")) {
            throw tokens.fault("DOT starts with graph or digraph. --format names another format.");
        }
        listing.links().directedByDefault(directed);
        listing.links().weightsAreOptional();
        if (tokens.atName()) {
            tokens.name();
        }
        body(new Scope(new LinkedHashMap<>(), new LinkedHashMap<>(), new HashSet<>(), "", 0));
        tokens.accept(";");
        if (tokens.at("strict") || tokens.at("graph") || tokens.at("digraph")) {
            listing.noteFurtherGraphs();
        } else if (!tokens.atEnd()) {
            throw tokens.fault("the text goes on after the graph's last }. Check the braces before it.");
        }
        return listing.build();
    }

    private void body(Scope scope) throws IOException {
        tokens.checkNesting(scope.depth());
        tokens.expect("{");
        while (!tokens.accept("}")) {
            if (tokens.accept("node")) {
                scope.nodeDefaults().putAll(attributes());
            } else if (tokens.accept("edge")) {
                scope.edgeDefaults().putAll(attributes());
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
            String name = tokens.name();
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
            ends.add(tokens.atName() ? nodeList(tokens.name(), scope) : subgraph(scope));
        }
        Map<String, Value> own = attributes();
        if (arrows.isEmpty() && plainNodes) {
            ends.get(0).forEach(id -> describe(id, own, line));
        }
        Map<String, Value> values = new LinkedHashMap<>(scope.edgeDefaults());
        values.putAll(own);
        for (int i = 0; i < arrows.size(); i++) {
            link(ends.get(i), ends.get(i + 1), arrows.get(i), values, line);
        }
    }

    private void link(List<String> sources, List<String> targets, boolean arrow, Map<String, Value> values, long line) {
        if ((long) sources.size() * targets.size() > MAX_LINKS_PER_OPERATOR) {
            throw tokens.fault("one statement asks for more than " + MAX_LINKS_PER_OPERATOR
                    + " links, which is the limit. Split it.");
        }
        String heads = values.getOrDefault("dir", Value.ofText("")).text();
        Direction direction = Direction.of(arrow && !heads.equals("none") && !heads.equals("both"));
        for (String source : sources) {
            for (String target : targets) {
                listing.link(source, target, direction, values, line);
            }
        }
    }

    private List<String> nodeList(String first, Scope scope) throws IOException {
        List<String> ids = new ArrayList<>(List.of(node(first, scope)));
        while (tokens.accept(",") && tokens.atName()) {
            ids.add(node(tokens.name(), scope));
        }
        return ids;
    }

    /** Defaults apply to a node where it is first named. Its ports are no part of the network. */
    private String node(String id, Scope scope) throws IOException {
        while (tokens.accept(":")) {
            tokens.value();
        }
        if (listing.nodeCount() == listing.node(id)) {
            describe(id, scope.nodeDefaults(), tokens.line());
        }
        if (scope.depth() > 0 && scope.members().add(id) && !scope.cluster().isEmpty()) {
            describe(id, Map.of(CLUSTER, Value.ofText(scope.cluster())), tokens.line());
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
        Set<String> members = name.isEmpty()
                ? new LinkedHashSet<>()
                : subgraphs.computeIfAbsent(name, unused -> new LinkedHashSet<>());
        if (name.isEmpty() || tokens.at("{")) {
            body(outer.inner(name, members));
        }
        List<String> ids = List.copyOf(members);
        if (outer.depth() > 0) {
            outer.members().addAll(ids);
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
