package org.blockline.loader.xml.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.Source;
import org.blockline.loader.support.listing.FormatLoader;
import org.blockline.loader.support.listing.NetworkListing;
import org.blockline.loader.support.text.Encoding;
import org.blockline.loader.support.text.TextDecoding;
import org.blockline.loader.support.xml.XmlCursor;
import org.blockline.model.InputException;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** A loader of an XML format whose root element is named like the loader. */
abstract class XmlLoader extends FormatLoader {
    /** Blanks, comments and instructions. */
    private static final String PROLOG = "(?:\\s++|<\\?[^>]*+>|<!--(?:[^-]++|-(?!->))*+-->)*+";

    XmlLoader(String id, String description, String... suffixes) {
        super(id, description, suffixes);
    }

    /** Reads the root element, which has been entered. */
    @FunctionalInterface
    interface Root<T> {
        T read(XmlCursor xml) throws IOException;
    }

    @Override
    public final Match recognize(Source source) {
        String doctypeOrRoot = PROLOG + "<(?:!DOCTYPE\\s++|\\w++:)?" + id() + "[\\s>/\\[]";
        return Pattern.compile(doctypeOrRoot, Pattern.CASE_INSENSITIVE)
                        .matcher(TextDecoding.head(source))
                        .lookingAt()
                ? Match.CERTAIN
                : Match.NO;
    }

    final <T> T read(Source source, Context context, Root<T> root) throws IOException {
        String head = TextDecoding.head(source);
        String passed = passedOver(head, source);
        try (BufferedReader text = TextDecoding.unlimited(source, withDeclaredEncoding(source, head, context))) {
            long skipped = text.skip(passed.length());
            XmlCursor xml = new XmlCursor(
                    text,
                    source.name(),
                    skipped == 0 ? 0 : (passed + "<").lines().count() - 1);
            if (xml.nextChild() && !xml.name().equalsIgnoreCase(id())) {
                throw xml.fault("the root element is " + Wording.quoted(xml.name()) + ", not " + id()
                        + ". --format names another format.");
            }
            T result = root.read(xml);
            xml.nextChild();
            return result;
        }
    }

    static void expectOneGraph(int graphs, XmlCursor xml, NetworkListing listing) {
        if (graphs == 0) {
            throw xml.fault("the file ends without a <graph>. Export the network again.");
        } else if (graphs > 1) {
            listing.noteFurtherGraphs();
        }
    }

    /**
     * The start that the parser does not get to see: blanks before the declaration, which are a common slip, and all up
     * to the end of a DOCTYPE. A parser that knows of an unread DTD drops unknown entities in silence.
     */
    private static String passedOver(String head, Source source) {
        Matcher doctype = Pattern.compile(PROLOG + "<!DOCTYPE[^>\\[]*+[>\\[]").matcher(head);
        if (!doctype.lookingAt()) {
            return head.substring(0, head.length() - head.stripLeading().length());
        } else if (doctype.group().endsWith("[")) {
            throw InputException.at(source.name(), doctype.group().lines().count(), XmlCursor.NO_DEFINITIONS);
        }
        return doctype.group();
    }

    /**
     * The declaration counts unless the user names an encoding, or the bytes belie it, as they do once an editor has
     * saved the file as Unicode.
     */
    private static Context withDeclaredEncoding(Source source, String head, Context context) {
        Matcher declared = Pattern.compile("\\s*+<\\?xml[^>]*?encoding\\s*+=\\s*+[\"']([A-Za-z][\\w.:-]*+)")
                .matcher(head);
        if (!declared.lookingAt() || !Encoding.of(source.head(), context).assumed()) {
            return context;
        }
        String name = declared.group(1);
        boolean unicode = name.matches("(?i)utf.*|.*ascii")
                || (head.chars().anyMatch(c -> c > 127) && Encoding.isUtf8(source.head()));
        return unicode || !Charset.isSupported(name) ? context : context.with(ReadOptions.ENCODING, name);
    }
}
