package org.blockline.loader.xml.internal;

import java.io.IOException;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.blockline.loader.support.listing.Value;
import org.blockline.loader.support.xml.XmlCursor;
import org.blockline.model.Attributes;

/** The declaration of an attribute, in either format. An attribute without a default has an empty one. */
record Key(String name, String type, String fallback) {
    /** An attribute that the file uses but does not declare. */
    static Key undeclared(String id) {
        return new Key(id, "", "");
    }

    /** Reads the rest of a declaring element, for its default. */
    static Key read(XmlCursor xml, String name, String type) throws IOException {
        String fallback = "";
        while (xml.nextChild("default")) {
            fallback = xml.text();
        }
        return new Key(name, type.toLowerCase(Locale.ROOT), fallback);
    }

    Value value(String text) {
        return switch (type) {
            case "", "int", "integer", "long", "short", "byte", "biginteger" -> Value.guess(text.strip());
            case "float", "double", "bigdecimal" -> {
                Value number = Value.guess(text.strip());
                yield number.type() == Attributes.Type.INTEGER
                        ? new Value(Attributes.Type.REAL, number.text())
                        : number;
            }
            case "boolean" -> Value.guess(Value.truth(text).map(String::valueOf).orElse(text));
            default -> Value.ofText(text);
        };
    }

    /** Adds the defaults of those attributes that have no value. */
    static void addDefaults(Collection<Key> keys, Map<String, Value> values) {
        for (Key key : keys) {
            if (!key.fallback().isEmpty()) {
                values.putIfAbsent(key.name(), key.value(key.fallback()));
            }
        }
    }
}
