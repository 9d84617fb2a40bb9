package org.blockline.exporter.picture.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The page with its holes. {@code {{name}}} is a hole, and what lies between {@code <!--if name-->} and
 * {@code <!--end name-->} is kept only for some results. What goes into a hole is never searched for holes again.
 */
final class Template {
    private static final Pattern HOLE = Pattern.compile("\\{\\{(\\w+)}}");
    private static final Pattern SECTION = Pattern.compile("<!--if (\\w+)-->(.*?)<!--end \\1-->", Pattern.DOTALL);

    private Template() {}

    /** One of the report's source files. Its line ends are those that a browser hashes, whatever a checkout made of them. */
    static String source(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Template.class.getResourceAsStream("/report/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }

    /** The holes take markup, so users' text must be escaped already. */
    static void write(Set<String> sections, Map<String, String> holes, OutputStream out) throws IOException {
        String page = keep(source("page.html"), sections);
        Matcher hole = HOLE.matcher(page);
        int written = 0;
        while (hole.find()) {
            out.write(page.substring(written, hole.start()).getBytes(StandardCharsets.UTF_8));
            out.write(Objects.requireNonNull(holes.get(hole.group(1)), hole.group())
                    .getBytes(StandardCharsets.UTF_8));
            written = hole.end();
        }
        out.write(page.substring(written).getBytes(StandardCharsets.UTF_8));
    }

    private static String keep(String page, Set<String> sections) {
        return SECTION.matcher(page)
                .replaceAll(section -> sections.contains(section.group(1))
                        ? Matcher.quoteReplacement(keep(section.group(2), sections))
                        : "");
    }
}
