package poche.model.format.sh3d;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import poche.model.format.FileException;

/** An XML element, which knows its place in its file. */
record Tag(String file, int line, int column, String name, Map<String, String> attributes, List<Tag> children) {
    private static final int DEEPEST = 64;
    private static final int MOST = 500_000;
    private static final double LARGEST = 1e8;

    private static final class Builder extends DefaultHandler {
        private final Deque<Tag> open = new ArrayDeque<>();
        private final String file;
        private @Nullable Locator locator;
        private int count;

        Builder(String file) {
            this.file = file;
            open.push(new Tag(file, 1, 1, "", Map.of(), new ArrayList<>()));
        }

        @Override
        public void setDocumentLocator(Locator given) {
            locator = given;
        }

        @Override
        public void startElement(String uri, String local, String name, Attributes given) {
            Map<String, String> attributes = new HashMap<>();
            IntStream.range(0, given.getLength()).forEach(i -> attributes.put(given.getQName(i), given.getValue(i)));
            Tag tag = new Tag(
                    file,
                    requireNonNull(locator).getLineNumber(),
                    locator.getColumnNumber(),
                    name,
                    attributes.isEmpty() ? Map.of() : attributes,
                    new ArrayList<>(0));
            if (open.size() > DEEPEST) {
                throw tag.error("elements are nested deeper than the limit of " + DEEPEST);
            }
            if (++count > MOST) {
                throw tag.error("there are more elements than the limit of 500,000");
            }
            open.element().children().add(tag);
            open.push(tag);
        }

        @Override
        public void endElement(String uri, String local, String name) {
            open.pop();
        }
    }

    /** A document type is refused, and with it every entity. */
    static Tag parse(String file, byte[] xml) {
        Builder builder = new Builder(file);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(new ByteArrayInputStream(xml), builder);
            return builder.open.element().children().get(0);
        } catch (SAXParseException failure) {
            String message = String.valueOf(failure.getMessage());
            throw new FileException(
                    file,
                    failure.getLineNumber(),
                    failure.getColumnNumber(),
                    message.contains("DOCTYPE")
                            ? "XML with a DOCTYPE or external entities is not read"
                            : "not sound XML; it may have been cut short. " + message);
        } catch (SAXException | ParserConfigurationException | IOException failure) {
            throw new FileException(file, "not sound XML. " + failure.getMessage());
        }
    }

    Stream<Tag> all(String kind) {
        return children.stream().filter(child -> child.name.equals(kind));
    }

    String text(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    double number(String attribute) {
        if (!attributes.containsKey(attribute)) {
            throw error("<" + name + "> has no " + attribute);
        }
        return number(attribute, 0);
    }

    double number(String attribute, double absent) {
        String text = text(attribute).strip();
        double number = text.isEmpty()
                ? absent
                : text.length() < 40 && text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                        ? Double.parseDouble(text)
                        : Double.NaN;
        if (!(Math.abs(number) <= LARGEST)) {
            throw error(attribute + " must be a number of at most 100,000,000");
        }
        return number;
    }

    FileException error(String cause) {
        return new FileException(file, line, column, cause);
    }
}
