package org.blockline.pipeline.engine.internal.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blockline.loader.support.text.TextDecoding;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** A folder as 10x Genomics' Cell Ranger writes it: a matrix of features by barcodes, and a list of each. */
record CellFolder(Path matrix, Path features, Path barcodes) {
    static Optional<CellFolder> in(Path folder) {
        Optional<Path> features = file(folder, "features.tsv").or(() -> file(folder, "genes.tsv"));
        return file(folder, "matrix.mtx")
                .flatMap(matrix -> features.flatMap(
                        rows -> file(folder, "barcodes.tsv").map(columns -> new CellFolder(matrix, rows, columns))));
    }

    private static Optional<Path> file(Path folder, String name) {
        return Stream.of(name, name + ".gz")
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** The lines of a list, with a feature's id, its name and its kind between tabs. */
    static List<String[]> lines(Content content, Context context) throws IOException {
        try (BufferedReader text = TextDecoding.open(content, context)) {
            return text.lines()
                    .filter(line -> !line.isBlank())
                    .map(line -> line.strip().split("\t", -1))
                    .toList();
        }
    }

    /** The matrix with the ids and names of its rows and columns. */
    Network named(Network numbered, List<String[]> rows, List<String[]> columns) {
        int count = Numbering.ofMode(numbered, false).length;
        if (rows.size() != count || columns.size() != numbered.nodeCount() - count) {
            throw new InputException(matrix + " has " + count + " rows and " + (numbered.nodeCount() - count)
                    + " columns, but " + features + " lists " + rows.size() + " and " + barcodes + " " + columns.size()
                    + ". Take all three from the same run.");
        }
        NetworkBuilder named = Network.builder().name(numbered.name());
        for (int node = 0; node < numbered.nodeCount(); node++) {
            String[] names = node < count ? rows.get(node) : columns.get(node - count);
            if ((node < count ? named.node(names[0]) : named.secondModeNode(names[0])) != node) {
                throw new InputException((node < count ? features : barcodes) + " lists " + Wording.quoted(names[0])
                        + " twice. Give each line an id of its own.");
            }
            named.label(node, names[Math.min(1, names.length - 1)]);
        }
        numbered.notes().forEach(named::note);
        return named.build().withLinksOf(numbered);
    }
}
