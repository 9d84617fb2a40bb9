package org.blockline.exporter.data.internal;

import org.blockline.stage.Context;
import org.blockline.support.export.Column;

/** Escapes text for XML. The JDK's writer would not keep line ends in attributes, nor keep out illegal characters. */
final class XmlText {
    static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";

    private final Context context;
    private boolean warned;

    XmlText(Context context) {
        this.context = context;
    }

    /** The name of a column's type in both GraphML and GEXF. */
    static String type(Column column) {
        return switch (column.type()) {
            case TEXT -> "string";
            case INTEGER -> "long";
            case REAL -> "double";
            case BOOLEAN -> "boolean";
        };
    }

    /** The text as it may stand in an element or between double quotes. */
    String of(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\t', '\n', '\r' -> escaped.append("&#").append((int) c).append(';');
                default -> escaped.append(c < ' ' || c > '\uFFFD' ? standIn(c) : c);
            }
        }
        return escaped.toString();
    }

    /** Unicode has a picture of each control character, which keeps ids distinct. */
    private char standIn(char illegal) {
        if (!warned) {
            warned = true;
            context.warn("XML cannot hold the control characters in some names, so symbols stand in for them.");
        }
        return illegal < ' ' ? (char) ('\u2400' + illegal) : '\uFFFD';
    }
}
