package org.blockline.pipeline.engine.internal.io;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.blockline.loader.Source;
import org.blockline.loader.support.text.TextDecoding;
import org.blockline.model.InputException;

/** Files that users may take for readable, known by how they start, and what to do with each. */
final class ForeignFiles {
    private static final String WEB_PAGE = "a web page. If it was meant to be data, download the raw file";
    private static final String FROM_R = ". For a table, export it in R with write.csv(x, \"links.csv\", row.names ="
            + " FALSE); for a graph of igraph, with igraph::write_graph(x, \"network.graphml\", \"graphml\"); for a"
            + " sparse matrix, such as one of Seurat's graphs, with Matrix::writeMM(x, \"network.mtx\")";
    private static final String RDS = "an RDS file, which x <- readRDS(FILE) opens" + FROM_R;
    private static final String VIA_GRAPHML = ". Export the network from there as GraphML or Pajek";
    private static final int TAR_MARK = 257;

    /** Each start is followed by what the file is. */
    private static final List<String> STARTS = List.of(
            "PK\3\4",
            "a zip archive with a document or project in it. Save a spreadsheet as xlsx, and export a Gephi or"
                    + " Cytoscape project as GraphML",
            "\320\317\21\340",
            "an old or password-protected Excel workbook. Save it as a plain xlsx or CSV",
            "BZh91AY",
            "packed with bzip2. Unpack it, or pipe it in with bzcat",
            "\3757zXZ",
            "packed with xz. Unpack it, or pipe it in with xzcat",
            "(\265/\375",
            "packed with zstd. Unpack it, or pipe it in with zstdcat",
            "%PDF-",
            "a PDF document. Give the data as CSV",
            "<!DOCTYPE html",
            WEB_PAGE,
            "<!doctype html",
            WEB_PAGE,
            "version https://git-lfs",
            "only a pointer of Git LFS. Fetch its content with git lfs pull",
            "PAR1",
            "a Parquet file. Export it in Python with pandas.read_parquet(FILE).to_csv(\"links.csv\", index=False)",
            "ARROW1",
            "a Feather file. Export it in Python with pandas.read_feather(FILE).to_csv(\"links.csv\", index=False)",
            "\211HDF\r\n",
            "an HDF5 file. If it is AnnData's h5ad, export its graph in Python with scipy.sparse.save_npz("
                    + "\"network.npz\", anndata.read_h5ad(FILE).obsp[\"connectivities\"]), and give its obs_names, one on"
                    + " each line, with --nodes",
            "MATLAB ",
            "a MATLAB file. Export its matrix A in Python with scipy.io.mmwrite(\"network.mtx\","
                    + " scipy.io.loadmat(FILE)[\"A\"])",
            "X\n\0\0\0",
            RDS,
            "RDX",
            "an RData file, which load(FILE) opens" + FROM_R);

    /** The same for formats in text, whose starts could also be those of a name. Case does not count. */
    private static final List<String> TEXT_STARTS = List.of(
            "*node data", "in NetDraw's VNA format" + VIA_GRAPHML,
            "*tie data", "in NetDraw's VNA format" + VIA_GRAPHML,
            "(tlp ", "in Tulip's format" + VIA_GRAPHML,
            "LEDA.GRAPH",
                    "in LEDA's format. Convert it in Python with networkx.write_graphml(networkx.read_leda(FILE),"
                            + " \"network.graphml\")");

    private ForeignFiles() {}

    static void refuse(Source source) {
        String head = new String(source.head(), StandardCharsets.ISO_8859_1);
        String start = head.stripLeading();
        boolean binary = TextDecoding.isBinary(source);
        if (binary && FileNames.hasSuffix(source.name(), List.of("rds"))) {
            throw refusal(source, RDS);
        }
        for (int i = 0; i < STARTS.size(); i += 2) {
            // PAR1 and RDX are genes too.
            boolean couldBeName = STARTS.get(i).chars().allMatch(c -> c == ' ' || (c >= '0' && c <= 'Z' && c != '<'));
            if (start.startsWith(STARTS.get(i)) && (binary || !couldBeName)) {
                throw refusal(source, STARTS.get(i + 1));
            }
        }
        for (int i = 0; i < TEXT_STARTS.size(); i += 2) {
            if (start.regionMatches(
                    true, 0, TEXT_STARTS.get(i), 0, TEXT_STARTS.get(i).length())) {
                throw refusal(source, TEXT_STARTS.get(i + 1));
            }
        }
        if (head.startsWith("\0ustar", TAR_MARK - 1)) {
            throw refusal(source, "a tar archive. Unpack it, and give the file with the links");
        }
    }

    private static InputException refusal(Source source, String what) {
        String literal = '"' + source.name().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        return new InputException(source.name() + " is " + what.replace("(FILE)", "(" + literal + ")") + ".");
    }
}
