package org.blockline.loader.xlsx.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockline.loader.support.listing.Value;
import org.blockline.loader.support.table.Cells;
import org.blockline.loader.support.xml.XmlCursor;

/** What the sheets of a workbook share, by ECMA-376 in its transitional and its strict form. */
final class Book {
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<NumberFormat> styles = new ArrayList<>();
    private final Archive archive;
    private boolean from1904;
    private boolean uncalculated;

    /** A sheet, and the part of the archive that holds it. */
    record Sheet(String name, boolean hidden, String part) {}

    private record Relationship(String id, String type, String part) {}

    Book(Archive archive) throws IOException {
        this.archive = archive;
        String main = partOf("officeDocument", relationships("")).orElse("xl/workbook.xml");
        List<Relationship> related = relationships(main);
        archive.read(main, xml -> readMain(xml, related));
        Optional<String> shared = partOf("sharedStrings", related).filter(archive::has);
        if (shared.isPresent()) {
            archive.read(shared.get(), this::readStrings);
        }
        Optional<String> formats = partOf("styles", related).filter(archive::has);
        if (formats.isPresent()) {
            archive.read(formats.get(), this::readStyles);
        }
    }

    /** The two forms of the standard differ in all but the last word of a type. */
    private static Optional<String> partOf(String type, List<Relationship> related) {
        return related.stream()
                .filter(each -> each.type().endsWith("/" + type))
                .map(Relationship::part)
                .findFirst();
    }

    private List<Relationship> relationships(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        List<Relationship> related = new ArrayList<>();
        archive.read(folder + "_rels/" + part.substring(folder.length()) + ".rels", xml -> {
            while (xml.nextChild()) {
                String target = xml.required("Target");
                String path = target.startsWith("/") ? target.substring(1) : folder + target;
                related.add(new Relationship(
                        xml.required("Id"), xml.required("Type"), path.replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "")));
                xml.skip();
            }
        });
        return related;
    }

    private void readMain(XmlCursor xml, List<Relationship> related) throws IOException {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "workbookPr" -> from1904 |= isSet(xml, "date1904");
                case "calcPr" -> uncalculated = isSet(xml, "fullCalcOnLoad");
                case "sheet" -> {
                    String id = xml.required("id");
                    String part = related.stream()
                            .filter(each -> each.id().equals(id))
                            .map(Relationship::part)
                            .findFirst()
                            .orElse("");
                    boolean hidden = !xml.attribute("state").orElse("visible").equals("visible");
                    sheets.add(new Sheet(xml.required("name"), hidden, part));
                }
                default -> {}
            }
            readMain(xml, related);
        }
    }

    static boolean isSet(XmlCursor xml, String attribute) {
        return xml.attribute(attribute).flatMap(Value::truth).orElse(false);
    }

    private void readStrings(XmlCursor xml) throws IOException {
        while (xml.nextChild()) {
            strings.add(richText(xml));
        }
    }

    /** The runs of a string, without the phonetic guide that may stand above them. */
    static String richText(XmlCursor xml) throws IOException {
        StringBuilder text = new StringBuilder();
        addRuns(xml, text);
        return plain(text.toString());
    }

    private static void addRuns(XmlCursor xml, StringBuilder text) throws IOException {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "t" -> text.append(xml.exactText());
                case "r" -> addRuns(xml, text);
                default -> xml.skip();
            }
        }
    }

    /** A workbook spells the characters that XML cannot hold as _x000D_. */
    static String plain(String text) {
        return Cells.trimmed(
                !text.contains("_x")
                        ? text
                        : ESCAPE.matcher(text)
                                .replaceAll(escape -> Matcher.quoteReplacement(
                                        Character.toString(Integer.parseInt(escape.group(1), 16)))));
    }

    private void readStyles(XmlCursor xml) throws IOException {
        Map<String, String> codes = new HashMap<>();
        List<String> ids = new ArrayList<>();
        while (xml.nextChild()) {
            String list = xml.name();
            while (xml.nextChild()) {
                if (list.equals("numFmts")) {
                    codes.put(
                            xml.required("numFmtId"),
                            xml.attribute("formatCode").orElse(""));
                } else if (list.equals("cellXfs")) {
                    ids.add(xml.attribute("numFmtId").orElse("0"));
                }
                xml.skip();
            }
        }
        Map<String, NumberFormat> formats = new HashMap<>();
        for (String id : ids) {
            styles.add(formats.computeIfAbsent(
                    id,
                    unused -> codes.containsKey(id)
                            ? NumberFormat.of(codes.getOrDefault(id, ""))
                            : NumberFormat.builtIn(Integer.parseInt(id))));
        }
    }

    Archive archive() {
        return archive;
    }

    List<Sheet> sheets() {
        return sheets;
    }

    String sharedString(int index) {
        return strings.get(index);
    }

    /** A stored number as its style shows it. */
    String shown(String number, int style) {
        return (style < styles.size() ? styles.get(style) : NumberFormat.GENERAL).show(number, from1904);
    }

    /** Whether a program wrote the workbook without working out its formulas. Some then store 0 for each. */
    boolean isUncalculated() {
        return uncalculated;
    }
}
