package poche.model.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import poche.model.format.drawing.DrawingJson;
import poche.model.format.project.Libraries;

class SchemaTest {
    @ParameterizedTest
    @ValueSource(strings = {"masonry", "timber-frame", "concrete", "textbook"})
    void eachSampleAndItsDrawingMeetTheirSchemas(String name) throws IOException {
        StringWriter drawing = new StringWriter();
        DrawingJson.write(Libraries.example(name).plans(), drawing);
        assertThat(breaches("library", Files.readString(Path.of("../sample-libraries", name + ".json"))))
                .isEmpty();
        assertThat(breaches("project", Files.readString(Path.of("../sample-libraries", name + ".poche"))))
                .isEmpty();
        assertThat(breaches("drawing", drawing.toString())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "project, project-1.poche",
        "project, fitted-1.poche",
        "project, building-1.poche",
        "library, library-1.json"
    })
    void eachStoredFileMeetsItsSchema(String schema, String file) throws IOException {
        assertThat(breaches(schema, Files.readString(Path.of("src/test/resources/versions", file))))
                .isEmpty();
    }

    @Test
    void aMistakeInAProjectsOwnLibraryIsABreach() throws IOException {
        assertThat(breaches(
                        "project",
                        Files.readString(Path.of("../sample-libraries/textbook.poche"))
                                .replace("\"priority\": 40", "\"priority\": 400")))
                .isNotEmpty();
    }

    private static List<?> breaches(String schema, String json) throws IOException {
        Map<String, String> all = new HashMap<>();
        for (String name : List.of("library", "project", "drawing")) {
            all.put(
                    "file:/schemas/" + name + ".schema.json",
                    Files.readString(Path.of("../docs/schemas", name + ".schema.json")));
        }
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12, registry -> registry.schemas(all))
                .getSchema(SchemaLocation.of("file:/schemas/" + schema + ".schema.json"))
                .validate(json, InputFormat.JSON);
    }
}
