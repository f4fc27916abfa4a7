package poche.model.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import poche.model.format.FileException;
import poche.model.format.TextFile;

/** A value read from a file. Asking it for what it is not throws a {@link FileException} with its line and column. */
public final class Json {
    private static final int DEEPEST = 64;
    private static final JsonFactory FACTORY = new JsonFactory();

    private record Fields(Map<String, Json> byName) {}

    private record Items(List<Json> values) {}

    private final String file;
    private final String name;
    private final int line;
    private final int column;
    private final @Nullable Object value;

    private Json(String file, String name, JsonParser parser, int depth) throws IOException {
        this.file = file;
        this.name = name;
        line = parser.currentTokenLocation().getLineNr();
        column = parser.currentTokenLocation().getColumnNr();
        if (depth > DEEPEST) {
            throw error("values are nested deeper than the limit of " + DEEPEST);
        }
        value = switch (parser.currentToken()) {
            case START_OBJECT -> readFields(parser, depth);
            case START_ARRAY -> readItems(parser, depth);
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> null;
        };
    }

    public static Json parse(TextFile file) {
        try (JsonParser parser = FACTORY.createParser(file.text())) {
            try {
                if (parser.nextToken() == null) {
                    throw new FileException(file.name(), 1, 1, "the file is empty");
                }
                Json root = new Json(file.name(), "the file", parser, 0);
                if (parser.nextToken() != null) {
                    throw new Json(file.name(), "", parser, 0).error("there is more text after the end of the JSON");
                }
                return root;
            } catch (JsonProcessingException failure) {
                JsonLocation at = Objects.requireNonNullElseGet(failure.getLocation(), parser::currentLocation);
                throw new FileException(file.name(), at.getLineNr(), at.getColumnNr(), plainly(failure));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    public FileException error(String cause) {
        return new FileException(file, line, column, cause);
    }

    public Json get(String key) {
        return find(key).orElseThrow(() -> error("\"" + key + "\" is missing here"));
    }

    /** A key whose value is null counts as absent. */
    public Optional<Json> find(String key) {
        return Optional.ofNullable(
                        as(Fields.class, "an object, in { }").byName().get(key))
                .filter(field -> field.value != null);
    }

    public List<Json> items() {
        return as(Items.class, "a list, in [ ]").values();
    }

    /** The items of a list that may be absent. */
    public List<Json> items(String key) {
        return find(key).map(Json::items).orElse(List.of());
    }

    public boolean isText() {
        return value instanceof String;
    }

    public String text() {
        return as(String.class, "text, in quotes");
    }

    public @Nullable String textOrNull(String key) {
        return find(key).map(Json::text).orElse(null);
    }

    public boolean bool() {
        return as(Boolean.class, "true or false");
    }

    public double number(double least, double most) {
        double number = as(Double.class, "a number");
        if (!(least <= number && number <= most)) {
            throw error(name + " must be from " + JsonOutput.number(least) + " to " + JsonOutput.number(most));
        }
        return number;
    }

    public int whole(int least, int most) {
        double number = number(least, most);
        if (number != Math.rint(number)) {
            throw error(name + " must be a whole number");
        }
        return (int) number;
    }

    private <T> T as(Class<T> type, String expected) {
        if (value == null || !type.isInstance(value)) {
            throw error(name + " must be " + expected);
        }
        return type.cast(value);
    }

    private Fields readFields(JsonParser parser, int depth) throws IOException {
        Map<String, Json> fields = new HashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            parser.nextToken();
            Json field = new Json(file, '"' + key + '"', parser, depth + 1);
            if (fields.put(key, field) != null) {
                throw field.error(field.name + " is given twice");
            }
        }
        return new Fields(fields);
    }

    private Items readItems(JsonParser parser, int depth) throws IOException {
        List<Json> items = new ArrayList<>();
        String itemName = "each entry of " + name;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(new Json(file, itemName, parser, depth + 1));
        }
        return new Items(items);
    }

    /** The parser's message, less its advice to programmers. */
    private static String plainly(JsonProcessingException failure) {
        String message = String.valueOf(failure.getOriginalMessage());
        if (failure instanceof JsonEOFException || message.contains("end-of-input")) {
            return "the file ends too soon; it may have been cut short";
        }
        return "not valid JSON: "
                + message.replaceAll(
                                "(?s) \\((for \\w+ starting|start marker|not recognized|consider).*|: enable `.*|, from `[^`]*`| \\(code \\d+[^)]*\\)",
                                "")
                        .replaceAll("\\p{Cntrl}", " ");
    }
}
