package org.blockline.loader.support.xml;

import java.io.IOException;
import java.io.Reader;
import java.util.MissingResourceException;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.blockline.loader.support.listing.TokenGuard;
import org.blockline.loader.support.text.Limits;
import org.blockline.model.InputException;

/**
 * Walks the elements of a document. It reads no DTD and no entity. It ignores namespaces, which real files often get
 * wrong. Whoever steps into an element reads it to its end: by its children, its text, or by skipping it.
 */
public final class XmlCursor {
    public static final String NO_DEFINITIONS =
            "what a DOCTYPE defines is never read, for safety's sake. Remove it, and write out any entities.";

    private static final String JDK_LIMIT = "http://www.oracle.com/xml/jaxp/properties/";

    private final TokenGuard guard;
    private final XMLStreamReader xml;
    private final String file;
    private final long linesBefore;
    private int depth;

    /** Starts before the root element, in text that follows some skipped lines. */
    public XmlCursor(Reader text, String file, long linesBefore) throws IOException {
        this.guard = new TokenGuard(text, file);
        this.file = file;
        this.linesBefore = linesBefore;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // With no entities to expand, these limits would only count each &amp; of a large file.
        factory.setProperty(JDK_LIMIT + "totalEntitySizeLimit", "0");
        factory.setProperty(JDK_LIMIT + "maxGeneralEntitySizeLimit", "0");
        try {
            this.xml = factory.createXMLStreamReader(guard);
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    public long line() {
        return linesBefore + Math.max(1, xml.getLocation().getLineNumber());
    }

    public InputException fault(String message) {
        return InputException.at(file, line(), message);
    }

    /** Steps into the next child of the current element, or else out of that element. */
    public boolean nextChild() throws IOException {
        int event = next();
        while (event != XMLStreamConstants.START_ELEMENT
                && event != XMLStreamConstants.END_ELEMENT
                && event != XMLStreamConstants.END_DOCUMENT) {
            event = next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    /** Steps into the next child of this name, skipping others, or else out of the current element. */
    public boolean nextChild(String name) throws IOException {
        boolean found = nextChild();
        for (; found && !name().equals(name); found = nextChild()) {
            skip();
        }
        return found;
    }

    /** The name of the element just entered, without any prefix. */
    public String name() {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    public Optional<String> attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equalsIgnoreCase(name)) {
                return Optional.of(xml.getAttributeValue(i));
            }
        }
        return Optional.empty();
    }

    public String required(String name) {
        return attribute(name).orElseThrow(() -> fault("this <" + name() + "> has no " + name + ". Give it one."));
    }

    /** Reads an element that has been entered. */
    @FunctionalInterface
    public interface Child {
        void read() throws IOException;
    }

    /** The element's own text. Any children are skipped. */
    public String text() throws IOException {
        return text(this::skip);
    }

    /** The element's own text, without the blanks around it. */
    public String text(Child child) throws IOException {
        return exactText(child).strip();
    }

    /** The element's own text, with the blanks around it. */
    public String exactText() throws IOException {
        return exactText(this::skip);
    }

    private String exactText(Child child) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                child.read();
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                Limits.checkLength(text.length(), file, line());
            }
        }
        return text.toString();
    }

    public void skip() throws IOException {
        while (nextChild()) {
            skip();
        }
    }

    private int next() throws IOException {
        int event;
        try {
            event = xml.next();
        } catch (XMLStreamException e) {
            throw malformed(e);
        } catch (MissingResourceException e) {
            // The JDK's parser lacks the words for some faults in a DOCTYPE.
            throw new InputException(file + " has a DOCTYPE that is not well-formed. Remove it.", e);
        }
        if (event == XMLStreamConstants.START_ELEMENT) {
            Limits.checkNesting(++depth, file, line());
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.DTD) {
            throw fault(NO_DEFINITIONS);
        }
        guard.reached(line());
        return event;
    }

    private InputException malformed(XMLStreamException failure) throws IOException {
        if (failure.getNestedException() instanceof IOException unreadable) {
            throw unreadable;
        }
        String cause = String.valueOf(failure.getMessage())
                .replaceFirst("(?s).*?Message: ", "")
                .replaceAll("\\p{Cntrl}", " ");
        int line = failure.getLocation() == null ? 1 : failure.getLocation().getLineNumber();
        return InputException.at(
                file,
                linesBefore + Math.max(1, line),
                "the XML is cut off or not well-formed. " + cause.strip() + " Correct it, or export the file again.");
    }
}
