package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.blockline.loader.support.listing.AttributeSink;
import org.blockline.loader.support.listing.Direction;
import org.blockline.loader.support.listing.Value;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** Reads the sections of a Pajek file: its first network, and the partitions and vectors that go with it. */
final class PajekParser {
    /** The sections with which a file may start that lists no vertices. */
    static final List<String> OWN_LINKS =
            List.of("links", "edges", "arcs", "bipartite", "intra", "multilayer", "multiplex", "states");

    private final NetworkBuilder network = Network.builder();
    private final Lines lines;
    private final Context context;
    private final AttributeSink attributes;
    /** Partitions and vectors, which may come before their network. */
    private final List<Values> values = new ArrayList<>();

    private boolean hasLinkSection;

    private record Values(String section, String name, List<Value> values, long line) {}

    PajekParser(Lines lines, Context context) {
        this.lines = lines;
        this.context = context;
        this.attributes = new AttributeSink(network.name(lines.file()).nodeAttributes(), lines.file());
    }

    /** Reads the word after a line's star, in lower case. */
    static String sectionName(Lines lines) {
        String word = lines.field("the section").substring(1);
        return (word.isEmpty() && lines.hasField() ? lines.field("the section") : word).toLowerCase(Locale.ROOT);
    }

    Network network() throws IOException {
        boolean declared = findVertices();
        PajekVertices vertices = new PajekVertices(lines, declared);
        long headerLine = lines.number();
        if (declared) {
            eachLine(vertices::readLine);
        }
        if (!lines.hasField()) {
            throw InputException.at(
                    lines.file(),
                    headerLine,
                    "no *Edges, *Arcs or *Matrix follows these vertices. The file is cut off, or it is a partition,"
                            + " which goes with --truth.");
        }
        vertices.close();
        PajekLinks links = new PajekLinks(lines, vertices, network, context);
        InfomapLinks infomap = new InfomapLinks(lines, vertices, links, network);
        boolean more = true;
        while (more && lines.hasField()) {
            more = readInfomapSection(vertices, links, infomap) || readSection(links);
        }
        if (!hasLinkSection) {
            throw lines.fault("the file has no *Edges, *Arcs or *Matrix. Check how its sections are spelled.");
        }
        vertices.finish(network, attributes, links.list().count());
        values.forEach(each -> describe(each, vertices.count()));
        links.list().finish();
        return network.build();
    }

    /**
     * Moves past the word {@code *Vertices} of the network, or else to its first section of links, and tells which. Free
     * text may come first, and in a project also partitions and the like with vertices of their own.
     */
    private boolean findVertices() throws IOException {
        eachLine(() -> {});
        while (lines.hasField()) {
            if (OWN_LINKS.contains(peekSection())) {
                return false;
            }
            String section = sectionName(lines);
            if (section.equals("vertices")) {
                return true;
            } else if (section.equals("partition") || section.equals("vector")) {
                readValues(section);
            } else {
                eachLine(() -> {});
                if (section.equals("permutation") && peekSection().equals("vertices")) {
                    eachLine(() -> {});
                }
            }
        }
        throw lines.fault(
                "there is no network with *Vertices. If this is no Pajek file, name its format with --format.");
    }

    private String peekSection() {
        return lines.hasField() ? sectionName(Lines.at(lines.rest().replaceAll("[\"\\[]", ""))) : "";
    }

    /** Reads the next section if it is one of Infomap's. */
    private boolean readInfomapSection(PajekVertices vertices, PajekLinks links, InfomapLinks infomap)
            throws IOException {
        String section = peekSection();
        Runnable line = switch (section) {
            case "intra" -> infomap::readIntra;
            case "inter" -> infomap::skipInter;
            case "multilayer", "multiplex" -> infomap::readMultilayer;
            case "states" -> infomap::readState;
            case "bipartite" -> () -> links.readLink(Direction.EDGE);
            case "links", "edges", "arcs" -> infomap.hasStates() ? infomap::readStateLink : null;
            default -> null;
        };
        if (line == null) {
            return false;
        }
        if (sectionName(lines).equals("bipartite")) {
            vertices.startSecondModeAt(lines.count("the first vertex of the second mode"));
        }
        readLinks(links, line);
        if (!vertices.twoMode()) {
            links.list().directionIsUnstated();
        }
        return true;
    }

    /** Reads up to the next section's first line, and tells whether that may still be of this network. */
    private boolean readSection(PajekLinks links) throws IOException {
        String section = sectionName(lines);
        Direction direction = Direction.of(section.startsWith("arc"));
        switch (section) {
            case "arcs", "edges", "links" -> readLinks(links, () -> links.readLink(direction));
            case "arcslist", "edgeslist", "arclist", "edgelist" -> readLinks(links, () -> links.readList(direction));
            case "matrix" -> {
                hasLinkSection = true;
                links.startSection();
                links.readMatrix();
                eachLine(() -> {
                    throw lines.fault("the matrix has more rows than there are vertices. Correct *Vertices.");
                });
            }
            case "partition", "vector" -> readValues(section);
            case "network", "vertices" -> {
                network.note("The file holds several networks. Only the first was read.");
                return false;
            }
            default -> {
                network.note("The section " + Wording.quoted("*" + section) + " on line " + lines.number()
                        + " was left out.");
                eachLine(() -> {});
                if (lines.rest().toLowerCase(Locale.ROOT).startsWith("*vertices")) {
                    eachLine(() -> {});
                }
            }
        }
        return true;
    }

    private void readLinks(PajekLinks links, Runnable line) throws IOException {
        hasLinkSection = true;
        links.startSection();
        eachLine(line);
    }

    /** A partition or vector becomes a node attribute, named like it but without the suffix of its file. */
    private void readValues(String section) throws IOException {
        String title = lines.rest().replace("\"", "").replaceFirst("(?i)\\.(clu|vec)\\b.*", "");
        String name = title.isEmpty() ? section : title;
        if (!lines.next() || !lines.startsWith('*') || !sectionName(lines).equals("vertices")) {
            throw lines.fault("a " + section + " starts with *Vertices. Add that line, unless the file is cut off.");
        }
        List<Value> read = new ArrayList<>();
        long declared = lines.count("the number of vertices");
        eachLine(() -> read.add(Value.guess(lines.field("a value"))));
        if (read.size() != declared) {
            throw lines.fault("the " + section + " " + Wording.quoted(name) + " has " + read.size() + " values for "
                    + declared + " vertices. Is the file cut off?");
        }
        values.add(new Values(section, name, read, lines.number()));
    }

    private void describe(Values each, int count) {
        if (each.values().size() != count) {
            network.note("The " + each.section() + " " + Wording.quoted(each.name())
                    + " is of other vertices, and was left out.");
            return;
        }
        for (int node = 0; node < count; node++) {
            attributes.set(node, each.name(), each.values().get(node), each.line());
        }
    }

    private void eachLine(Runnable reader) throws IOException {
        while (lines.next() && !lines.startsWith('*')) {
            if (!lines.startsWith('#')) {
                reader.run();
            }
        }
    }
}
