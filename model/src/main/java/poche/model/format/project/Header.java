package poche.model.format.project;

import java.util.Map;
import poche.model.format.json.Json;
import poche.model.format.json.JsonOutput;

/** The two keys with which a file says what it is. */
enum Header {
    PROJECT("poche-project", "project", 1),
    LIBRARY("poche-library", "library", 1);

    private final String format;
    private final String noun;
    private final int version;

    Header(String format, String noun, int version) {
        this.format = format;
        this.noun = noun;
        this.version = version;
    }

    boolean opens(Json root) {
        return root.find("format")
                .filter(Json::isText)
                .map(Json::text)
                .filter(format::equals)
                .isPresent();
    }

    void demand(Json root) {
        if (!opens(root)) {
            Json found = root.find("format").orElse(root);
            throw found.error("this is not a Poche " + noun + ": \"format\" must be \"" + format + "\""
                    + (found.isText() ? ", not \"" + found.text() + "\"" : ""));
        }
        int given = root.get("version").whole(1, Integer.MAX_VALUE);
        if (given > version) {
            throw root.get("version")
                    .error("this is " + format + " version " + given
                            + ", from a newer Poche; this one reads up to version " + version
                            + ". Update Poche to open it");
        }
    }

    /** The header, to which a writer adds its keys. */
    Map<String, Object> with(Map<String, Object> body) {
        Map<String, Object> object = JsonOutput.object("format", format, "version", version);
        object.putAll(body);
        return object;
    }
}
