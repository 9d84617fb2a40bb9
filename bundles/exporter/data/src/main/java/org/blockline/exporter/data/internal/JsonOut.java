package org.blockline.exporter.data.internal;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gson's streaming writer, laid out with one record to a line so that people and line tools can read it. */
final class JsonOut {
    private final FormattingStyle oneLine = FormattingStyle.COMPACT.withSpaceAfterSeparators(true);
    private final JsonWriter json;

    /** Writes the fields of an object. */
    @FunctionalInterface
    interface Fields {
        void write() throws IOException;
    }

    /** Writes one element of an array. */
    @FunctionalInterface
    interface Element {
        void write(int index) throws IOException;
    }

    JsonOut(TextOut out) {
        json = new JsonWriter(out);
        json.setFormattingStyle(FormattingStyle.PRETTY);
    }

    /** Names the value that comes next. */
    JsonOut name(String name) throws IOException {
        json.name(name);
        return this;
    }

    void object(Fields fields) throws IOException {
        json.beginObject();
        fields.write();
        json.endObject();
    }

    void objectOnOneLine(Fields fields) throws IOException {
        json.beginObject();
        FormattingStyle outer = json.getFormattingStyle();
        json.setFormattingStyle(oneLine);
        fields.write();
        json.endObject();
        json.setFormattingStyle(outer);
    }

    void array(String name, int size, Element element) throws IOException {
        array(name, size, element, json.getFormattingStyle());
    }

    void arrayOnOneLine(String name, int size, Element element) throws IOException {
        array(name, size, element, oneLine);
    }

    private void array(String name, int size, Element element, FormattingStyle style) throws IOException {
        json.name(name).beginArray();
        FormattingStyle outer = json.getFormattingStyle();
        json.setFormattingStyle(style);
        for (int index = 0; index < size; index++) {
            element.write(index);
        }
        json.endArray();
        json.setFormattingStyle(outer);
    }

    /** An array of objects, each on its own line. */
    void records(String name, int size, Element fields) throws IOException {
        array(name, size, index -> objectOnOneLine(() -> fields.write(index)));
    }

    void list(String name, List<?> values) throws IOException {
        arrayOnOneLine(name, values.size(), index -> value(values.get(index)));
    }

    /** An object with its names in alphabetical order, whatever the map's own. */
    void map(String name, Map<String, Object> values) throws IOException {
        name(name).object(() -> {
            for (Map.Entry<String, Object> entry : new TreeMap<>(values).entrySet()) {
                field(entry.getKey(), entry.getValue());
            }
        });
    }

    void field(String name, @Nullable Object value) throws IOException {
        name(name).value(value);
    }

    /** A number that is not finite becomes null, and a constant its name in lower case. */
    void value(@Nullable Object value) throws IOException {
        if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
            json.nullValue();
        } else if (value instanceof Number number) {
            json.value(number);
        } else if (value instanceof Boolean flag) {
            json.value(flag.booleanValue());
        } else if (value instanceof Enum<?> constant) {
            json.value(constant.name().toLowerCase(Locale.ROOT));
        } else {
            json.value(value.toString());
        }
    }

    /** A number or Boolean that is already spelled as JSON. */
    void literal(String text) throws IOException {
        json.jsonValue(text);
    }
}
