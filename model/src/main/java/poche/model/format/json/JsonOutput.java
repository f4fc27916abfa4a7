package poche.model.format.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, lists, text, numbers and booleans as JSON. A list stays on one line and a stream takes a line for each
 * item, so that a cell is a line, and long tables are never held whole.
 */
public final class JsonOutput {
    private final Writer out;

    private JsonOutput(Writer out) {
        this.out = out;
    }

    public static void write(Object value, Writer out) throws IOException {
        new JsonOutput(out).value(value, "");
        out.write('\n');
    }

    /** An object from keys and values in turn. A null value leaves its key out. */
    public static Map<String, Object> object(@Nullable Object... pairs) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            Object value = pairs[i + 1];
            if (value != null) {
                object.put(String.valueOf(pairs[i]), value);
            }
        }
        return object;
    }

    /** Digits that read back as the same number, with no exponent. */
    public static String number(double value) {
        return value == (long) value
                ? Long.toString((long) value)
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private void value(Object value, String indent) throws IOException {
        if (value instanceof Map<?, ?> map) {
            sequence("{}", map.entrySet().iterator(), map.values().stream().anyMatch(Stream.class::isInstance), indent);
        } else if (value instanceof Map.Entry<?, ?> field) {
            value(field.getKey(), indent);
            out.write(": ");
            value(field.getValue(), indent);
        } else if (value instanceof List<?> list) {
            sequence("[]", list.iterator(), false, indent);
        } else if (value instanceof Stream<?> stream) {
            sequence("[]", stream.iterator(), true, indent);
        } else if (value instanceof String text) {
            out.write('"');
            out.write(JsonStringEncoder.getInstance().quoteAsString(text));
            out.write('"');
        } else {
            out.write(value instanceof Double number ? number(number) : value.toString());
        }
    }

    private void sequence(String brackets, Iterator<?> items, boolean broken, String indent) throws IOException {
        String inner = broken ? indent + "  " : indent;
        boolean any = items.hasNext();
        out.write(brackets.charAt(0));
        while (items.hasNext()) {
            out.write(broken ? "\n" + inner : "");
            value(items.next(), inner);
            out.write(!items.hasNext() ? "" : broken ? "," : ", ");
        }
        out.write(broken && any ? "\n" + indent : "");
        out.write(brackets.charAt(1));
    }
}
