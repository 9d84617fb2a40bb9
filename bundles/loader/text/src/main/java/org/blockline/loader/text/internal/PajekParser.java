package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.blockline.support.listing.AttributeSink;
import org.blockline.support.listing.Direction;
import org.blockline.support.listing.Value;
import org.blockline.support.text.Wording;

/** Reads the sections of a Pajek file: its first network, and the partitions and vectors that go with it. */
final class PajekParser {
    private final NetworkBuilder network = Network.builder();
    private final Lines lines;
    private final Context context;
    private final AttributeSink attributes;
    private boolean hasLinkSection;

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
        findVertices();
        PajekVertices vertices = new PajekVertices(lines);
        long headerLine = lines.number();
        eachLine(vertices::readLine);
        if (!lines.hasField()) {
            throw InputException.at(
                    lines.file(),
                    headerLine,
                    "no *Edges, *Arcs or *Matrix follows these vertices. The file is cut off, or it is a partition,"
                            + " which goes with --truth.");
        }
        vertices.close();
        PajekLinks links = new PajekLinks(lines, vertices, network, context);
        boolean more = true;
        while (more && lines.hasField()) {
            more = readSection(vertices, links);
        }
        if (!hasLinkSection) {
            throw lines.fault("the file has no *Edges, *Arcs or *Matrix. Check how its sections are spelled.");
        }
        vertices.finish(network, attributes, links.list().count());
        links.list().finish();
        return network.build();
    }

    /** Free text may come first, and in a project also partitions and vectors with vertices of their own. */
    private void findVertices() throws IOException {
        String owner = "network";
        while (lines.next()) {
            if (lines.startsWith('*')) {
                String section = sectionName(lines);
                if (section.equals("vertices")
                        && !List.of("partition", "vector", "permutation").contains(owner)) {
                    return;
                }
                owner = section;
            }
        }
        throw lines.fault(
                "there is no network with *Vertices. If this is no Pajek file, name its format with --format.");
    }

    /** Reads up to the next section's first line, and tells whether that may still be of this network. */
    private boolean readSection(PajekVertices vertices, PajekLinks links) throws IOException {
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
            case "partition", "vector" -> readValues(section, vertices.count());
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
    private void readValues(String section, int count) throws IOException {
        String title = lines.rest().replace("\"", "").replaceFirst("(?i)\\.(clu|vec)\\b.*", "");
        String name = title.isEmpty() ? section : title;
        if (!lines.next() || !lines.startsWith('*') || !sectionName(lines).equals("vertices")) {
            throw lines.fault("a " + section + " starts with *Vertices. Add that line, unless the file is cut off.");
        }
        List<Value> values = new ArrayList<>();
        long declared = lines.count("the number of vertices");
        eachLine(() -> values.add(Value.guess(lines.field("a value"))));
        if (values.size() != declared) {
            throw lines.fault("the " + section + " " + Wording.quoted(name) + " has " + values.size() + " values for "
                    + declared + " vertices. Is the file cut off?");
        } else if (declared != count) {
            network.note("The " + section + " " + Wording.quoted(name) + " is of other vertices, and was left out.");
            return;
        }
        for (int node = 0; node < count; node++) {
            attributes.set(node, name, values.get(node), lines.number());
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
