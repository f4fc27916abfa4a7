package poche.model.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A file's text, decoded as people's programs save it: by its byte-order mark, as UTF-16 without one, as UTF-8, or else
 * as Windows-1252.
 *
 * @param guessed whether it had to be taken as Windows-1252
 */
public record TextFile(String name, String text, boolean guessed) {
    public static TextFile read(Path file) {
        return decode(file.toString(), bytes(file, 256));
    }

    /** The bytes of a file of at most so many megabytes. */
    public static byte[] bytes(Path file, long megabytes) {
        try {
            if (Files.isDirectory(file)) {
                throw new FileException(file.toString(), "is a folder, not a file");
            }
            if (Files.size(file) > megabytes << 20) {
                throw new FileException(file.toString(), "is larger than the limit of " + megabytes + " MB");
            }
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw FileException.of(file, "read", failure);
        }
    }

    public static TextFile decode(String name, byte[] bytes) {
        Charset charset = wideCharset(bytes).orElse(StandardCharsets.UTF_8);
        String text;
        boolean guessed = false;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException malformed) {
            if (!charset.equals(StandardCharsets.UTF_8)) {
                throw new FileException(name, "starts as " + charset + " text, but is cut short or damaged");
            }
            int mark = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
            text = new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
            guessed = true;
        }
        if (text.indexOf('\0') >= 0) {
            throw new FileException(name, "is not a text file");
        }
        return new TextFile(name, text.replaceFirst("^\uFEFF+", ""), guessed);
    }

    private static Optional<Charset> wideCharset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int pairs = Math.min(bytes.length, 200) / 2;
        for (int high = 0; high < 2; high++) {
            int place = high;
            if (2
                            * IntStream.range(0, pairs)
                                    .filter(i -> bytes[2 * i + place] == 0 && bytes[2 * i + 1 - place] != 0)
                                    .count()
                    > pairs) {
                return Optional.of(high == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
            }
        }
        return Optional.empty();
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
    }
}
