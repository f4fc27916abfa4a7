package poche.model.format.ifc;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.sheet.Units;

/** Writes STEP instances, one a line. Text is escaped, lists nest, and null is the unset value. */
final class Step {
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

    /** A value that is written as it is: an instance's number, a constant or the derived value. */
    record Word(String text) {}

    static final Word DERIVED = new Word("*");

    private final Writer out;
    private final String project;
    private int count;

    /** The project's own GUID goes into all the others. */
    Step(Writer out, String project) {
        this.out = out;
        this.project = project;
    }

    static Word constant(String name) {
        return new Word("." + name + ".");
    }

    /** The same for the same key, in every export of the project. */
    private String guid(String key) {
        UUID id = UUID.nameUUIDFromBytes(("poche " + project + " " + key).getBytes(StandardCharsets.UTF_8));
        BigInteger number = new BigInteger(
                1,
                ByteBuffer.allocate(16)
                        .putLong(id.getMostSignificantBits())
                        .putLong(id.getLeastSignificantBits())
                        .array());
        return IntStream.range(0, 22)
                .mapToObj(i -> String.valueOf(
                        DIGITS.charAt(number.shiftRight(6 * (21 - i)).intValue() & 63)))
                .collect(Collectors.joining());
    }

    static String value(@Nullable Object value) {
        if (value instanceof Word word) {
            return word.text();
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Step::value).collect(Collectors.joining(",", "(", ")"));
        }
        if (value instanceof Double number) {
            String digits = Units.plain(number, 6);
            return digits.contains(".") ? digits : digits + ".";
        }
        if (value instanceof String text) {
            return text.codePoints()
                    .mapToObj(letter -> letter == '\''
                            ? "''"
                            : letter == '\\'
                                    ? "\\\\"
                                    : letter >= 32 && letter < 127
                                            ? Character.toString(letter)
                                            : String.format(
                                                    letter > 0xffff ? "\\X4\\%08X\\X0\\" : "\\X2\\%04X\\X0\\", letter))
                    .collect(Collectors.joining("", "'", "'"));
        }
        return value == null ? "$" : value.toString();
    }

    Word add(String type, @Nullable Object... attributes) {
        try {
            out.write("#" + ++count + "=IFC" + type + value(Arrays.asList(attributes)) + ";\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return new Word("#" + count);
    }

    /** An instance that has a GUID, no owner, a name and no description. */
    Word rooted(String type, String key, @Nullable String name, @Nullable Object... more) {
        return add(
                type,
                Stream.concat(Stream.of(guid(key), null, name, null), Arrays.stream(more))
                        .toArray());
    }
}
