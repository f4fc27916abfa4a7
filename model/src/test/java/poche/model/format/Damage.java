package poche.model.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;

/** Spoils files, for fuzzing their readers. */
final class Damage {
    private Damage() {}

    /** A few bytes are changed, dropped or repeated; mostly digits for digits, which gets past the parser. */
    static byte[] of(byte[] sound, long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(new String(sound, StandardCharsets.ISO_8859_1));
        for (int i = 0; i <= random.nextInt(4); i++) {
            int at = random.nextInt(text.length() - 12);
            switch (Character.isDigit(text.charAt(at)) ? random.nextInt(3, 8) : random.nextInt(12)) {
                case 0 -> text.setCharAt(at, (char) random.nextInt(256));
                case 1 -> text.delete(at, at + random.nextInt(6));
                case 2 -> text.insert(at, text.substring(at, at + 10));
                case 3, 4, 5 -> text.setCharAt(at, (char) ('0' + random.nextInt(10)));
                case 6, 7 ->
                    text.insert(at, List.of("-", "e9", "000", ".", "e-9").get(random.nextInt(5)));
                default -> i--;
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** The reading may only succeed, or be refused in a message that names the file. */
    static void isSurvived(String file, Runnable reading) {
        try {
            reading.run();
        } catch (FileException refused) {
            assertThat(refused).hasMessageContaining(file);
        }
    }
}
