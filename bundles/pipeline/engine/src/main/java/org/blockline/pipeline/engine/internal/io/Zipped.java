package org.blockline.pipeline.engine.internal.io;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.support.text.Limits;
import org.blockline.loader.support.zip.Zip;
import org.blockline.model.InputException;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** Takes the one network out of a zip archive, as collections of data sets offer them. */
final class Zipped {
    /** The parts that show an archive to be a document of its own: a workbook, NumPy's arrays or a project. */
    private static final Pattern OF_A_DOCUMENT =
            Pattern.compile("\\[Content_Types]\\.xml|xl/.*|mimetype|[^/]*\\.npy|Project_xml|.*/[0-9.]+\\.version");

    private static final Pattern NO_DATA = Pattern.compile(
            "(?is)__MACOSX/.*|(?:.*/)?(?:\\.[^/]*|read_?me[^/]*|(?:licen[cs]e|citation)(?:\\.txt)?|[^/]*\\.(?:md|cff|bib|html?|pdf|png|jpg))");

    /** Such a file holds labels or notes as often as links, so its suffix does not mark it out among others. */
    private static final List<String> ANY_DATA = List.of("csv", "tsv", "tab", "xlsx", "json", "groups", "clu", "npy");

    private Zipped() {}

    /** The network in the content, which the caller closes; or nothing if the content is no plain archive. */
    static Optional<Content> networkIn(Content content, List<GraphLoader> loaders, Context context) throws IOException {
        if (!Zip.isSigned(content.head()) || LoaderChoice.hasKnownSuffix(content.name(), loaders)) {
            return Optional.empty();
        }
        try (Zip zip = new Zip(content, Limits.MAX_UNPACKED_BYTES, context)) {
            if (zip.paths().stream().anyMatch(OF_A_DOCUMENT.asMatchPredicate())) {
                return Optional.empty();
            }
            List<String> files = zip.paths().stream()
                    .filter(NO_DATA.asMatchPredicate().negate())
                    .toList();
            String chosen = theOne(files, content.name(), loaders, context);
            String name = content.name() + "/" + chosen.replaceAll("\\p{Cc}", " ");
            return Optional.of(Content.of(name, zip.open(chosen), Limits.MAX_UNPACKED_BYTES, context));
        }
    }

    private static String theOne(List<String> files, String archive, List<GraphLoader> loaders, Context context) {
        List<String> networks = files.size() == 1
                ? files
                : files.stream()
                        .filter(file -> LoaderChoice.hasKnownSuffix(file, loaders))
                        .toList();
        if (networks.size() != 1 || (files.size() > 1 && FileNames.hasSuffix(networks.get(0), ANY_DATA))) {
            throw new InputException(archive + " is a zip archive with "
                    + (files.isEmpty()
                            ? "no network in it, but only notes and pictures."
                            : "several files: " + Wording.listed(files)
                                    + ". Unpack it, and give the one with the links."));
        }
        if (files.size() > 1) {
            context.warn("Of the files " + Wording.listed(files) + " in " + archive + ", only "
                    + Wording.quoted(networks.get(0)) + " was read.");
        }
        return networks.get(0);
    }
}
