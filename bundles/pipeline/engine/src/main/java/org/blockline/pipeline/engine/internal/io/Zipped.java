package org.blockline.pipeline.engine.internal.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.blockline.loader.GraphLoader;
import org.blockline.model.InputException;
import org.blockline.stage.Context;
import org.blockline.support.text.Limits;
import org.blockline.support.words.Wording;
import org.blockline.support.zip.ZipParts;

/** Takes the one network out of a zip archive, as collections of data sets offer them. */
final class Zipped {
    /** The parts that show an archive to be a document of its own: a workbook, NumPy's arrays or a project. */
    private static final Pattern OF_A_DOCUMENT =
            Pattern.compile("\\[Content_Types]\\.xml|xl/.*|mimetype|[^/]*\\.npy|Project_xml|.*/[0-9.]+\\.version");

    private static final Pattern NO_DATA = Pattern.compile(
            "(?is)__MACOSX/.*|(?:.*/)?(?:\\.[^/]*|(?:read_?me|licen[cs]e|citation)[^/]*|[^/]*\\.(?:md|html?|pdf|png|jpg))");

    private Zipped() {}

    /** The network in the content, which the caller closes; or nothing if the content is no plain archive. */
    static Optional<Content> networkIn(Content content, List<GraphLoader> loaders, Context context) throws IOException {
        if (!ZipParts.isSigned(content.head()) || LoaderChoice.hasKnownSuffix(content.name(), loaders)) {
            return Optional.empty();
        }
        List<String> files = new ArrayList<>();
        try (ZipParts parts = new ZipParts(content)) {
            for (String part = parts.next(); part != null; part = parts.next()) {
                if (OF_A_DOCUMENT.matcher(part).matches()) {
                    return Optional.empty();
                } else if (!NO_DATA.matcher(part).matches()) {
                    files.add(part);
                }
            }
        }
        String chosen = theOne(files, content.name(), loaders, context);
        try (ZipParts parts = new ZipParts(content)) {
            String part = parts.next();
            while (part != null && !part.equals(chosen)) {
                part = parts.next();
            }
            String name = content.name() + "/" + chosen.replaceAll("\\p{Cc}", " ");
            return Optional.of(Content.of(name, parts.content(), Limits.MAX_UNPACKED_BYTES, context));
        }
    }

    private static String theOne(List<String> files, String archive, List<GraphLoader> loaders, Context context) {
        List<String> networks = files.size() == 1
                ? files
                : files.stream()
                        .filter(file -> LoaderChoice.hasKnownSuffix(file, loaders))
                        .toList();
        if (networks.size() != 1) {
            throw new InputException(archive + " is a zip archive with "
                    + (files.isEmpty()
                            ? "no network in it. Is it cut off?"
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
