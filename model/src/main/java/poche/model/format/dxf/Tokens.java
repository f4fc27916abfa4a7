package poche.model.format.dxf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.format.FileException;
import poche.model.format.TextFile;

/** The group codes and values of a DXF file, text or binary, one after another. */
final class Tokens {
    private static final byte[] BINARY = "AutoCAD Binary DXF\r\n\u001a\0".getBytes(StandardCharsets.ISO_8859_1);
    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+([0-9A-Fa-f]{4})");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final String file;
    private final ByteBuffer bytes;
    private final boolean binary;
    private final boolean wideCodes;
    private Charset charset = Charset.forName("windows-1252");
    private int line;
    private int code;
    private int start;
    private int end;
    private double number;

    Tokens(String file, byte[] content) {
        this.file = file;
        binary = Arrays.equals(content, 0, Math.min(content.length, BINARY.length), BINARY, 0, BINARY.length);
        boolean wide = !binary
                && content.length > 1
                && (content[0] == 0 || content[1] == 0 || content[0] == (byte) 0xff || content[0] == (byte) 0xfe);
        bytes = ByteBuffer.wrap(wide ? TextFile.decode(file, content).text().getBytes(StandardCharsets.UTF_8) : content)
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.position(binary ? BINARY.length : content.length > 2 && content[0] == (byte) 0xef ? 3 : 0);
        wideCodes = binary && bytes.remaining() > 1 && bytes.get(BINARY.length + 1) == 0;
    }

    /** Files from R2007 on are UTF-8, and older ones name their code page. */
    void useCodePage(String name) {
        String number = name.replaceAll("\\D", "");
        Stream.of("windows-" + number, "x-windows-" + number, "ms" + number, "cp" + number, name)
                .filter(each -> each.matches("\\w[\\w-]*") && Charset.isSupported(each))
                .findFirst()
                .ifPresent(known -> charset = Charset.forName(known));
    }

    int code() {
        return code;
    }

    /** Moves to the next group that is no comment. */
    void advance() {
        do {
            if (binary) {
                advanceBinary();
            } else {
                String digits = "";
                while (digits.isEmpty()) {
                    readLine();
                    digits = raw().strip();
                }
                if (digits.length() > 5
                        || !digits.chars().allMatch(digit -> digit == '-' || (digit >= '0' && digit <= '9'))
                        || digits.lastIndexOf('-') > 0
                        || digits.equals("-")) {
                    throw error(
                            line == 1
                                    ? (digits.startsWith("AC1")
                                            ? "this is a DWG file; save it as DXF"
                                            : "this is not a DXF file")
                                    : "a group code must be a whole number");
                }
                code = Integer.parseInt(digits);
                readLine();
            }
        } while (code == 999);
    }

    /** Text that is sound UTF-8 is taken as that, whatever the header says, since programs often write it so. */
    String text() {
        String text;
        try {
            text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(bytes.slice(start, end - start))
                    .toString();
        } catch (CharacterCodingException legacy) {
            text = new String(bytes.array(), start, end - start, charset);
        }
        return text.indexOf('\\') < 0
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(match ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
    }

    double number() {
        if (!binary) {
            String text = raw().strip().replace(',', '.');
            if (text.length() > 64 || !NUMBER.matcher(text).matches()) {
                throw error("group " + code + " must be a number");
            }
            number = Double.parseDouble(text);
        }
        if (!Double.isFinite(number)) {
            throw error("group " + code + " must be a finite number");
        }
        return number;
    }

    String place() {
        return file + (binary ? ", byte " + bytes.position() : ", line " + line);
    }

    FileException error(String cause) {
        return new FileException(place(), cause);
    }

    private String raw() {
        return new String(bytes.array(), start, end - start, StandardCharsets.ISO_8859_1);
    }

    private void readLine() {
        need(1);
        line++;
        start = bytes.position();
        byte[] all = bytes.array();
        end = start;
        while (end < all.length && all[end] != '\n' && all[end] != '\r') {
            end++;
        }
        int next = end;
        while (next < all.length && all[next] == '\r') {
            next++;
        }
        bytes.position(next < all.length && all[next] == '\n' ? next + 1 : Math.min(all.length, end + 1));
    }

    private void advanceBinary() {
        need(wideCodes ? 2 : 1);
        code = wideCodes ? bytes.getShort() : bytes.get() & 0xff;
        if (!wideCodes && code == 255) {
            need(2);
            code = bytes.getShort();
        }
        start = bytes.position();
        end = start;
        number = 0;
        if (within(10, 59, 110, 149, 210, 239, 460, 469, 1010, 1059)) {
            number = need(8).getDouble();
        } else if (within(60, 79, 170, 179, 270, 289, 370, 389, 400, 409, 1060, 1070)) {
            number = need(2).getShort();
        } else if (within(90, 99, 420, 429, 440, 459, 1071, 1071)) {
            number = need(4).getInt();
        } else if (within(160, 169)) {
            number = (double) need(8).getLong();
        } else if (within(290, 299)) {
            number = need(1).get();
        } else if (within(310, 319, 1004, 1004)) {
            int length = need(1).get() & 0xff;
            need(length).position(bytes.position() + length);
        } else {
            while (need(1).get() != 0) {
                end++;
            }
        }
    }

    /** The bounds come in pairs, both included. */
    private boolean within(int... bounds) {
        return IntStream.range(0, bounds.length / 2).anyMatch(i -> code >= bounds[2 * i] && code <= bounds[2 * i + 1]);
    }

    private ByteBuffer need(int count) {
        if (bytes.remaining() < count) {
            throw error(
                    bytes.limit() == 0 ? "the file is empty" : "the file ends too soon; it may have been cut short");
        }
        return bytes;
    }
}
