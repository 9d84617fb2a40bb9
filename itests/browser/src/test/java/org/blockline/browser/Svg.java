package org.blockline.browser;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A saved figure, as a strict reader of XML sees it. */
record Svg(Element root) {
    static Svg read(Path file) throws IOException {
        try {
            return new Svg(DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getDocumentElement());
        } catch (SAXException | ParserConfigurationException e) {
            throw new AssertionError(file + " is not well formed", e);
        }
    }

    Stream<Element> all(String tag) {
        NodeList elements = root.getElementsByTagNameNS("http://www.w3.org/2000/svg", tag);
        return IntStream.range(0, elements.getLength()).mapToObj(i -> (Element) elements.item(i));
    }

    List<String> texts() {
        return all("text").map(Element::getTextContent).toList();
    }

    List<String> fills(String tag) {
        return all(tag).map(element -> element.getAttribute("fill")).toList();
    }
}
