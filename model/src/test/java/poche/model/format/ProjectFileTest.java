package poche.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import poche.model.Draft;
import poche.model.Drawn;
import poche.model.building.Furnishing;
import poche.model.building.Project;
import poche.model.building.Storey;
import poche.model.format.json.Json;
import poche.model.format.project.Libraries;
import poche.model.format.project.ProjectReader;
import poche.model.format.project.ProjectWriter;
import poche.model.geometry.Point;
import poche.model.library.Hatch;
import poche.model.library.Joinery;
import poche.model.library.Layer;
import poche.model.library.Library;
import poche.model.library.Material;
import poche.model.library.Slot;
import poche.model.library.Space;
import poche.model.sketch.Alignment;
import poche.model.sketch.Cell;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.sketch.WallLabel;
import poche.model.usage.Finding;
import poche.model.usage.LibraryCheck;

class ProjectFileTest {
    private static final String SMALL = """
            {"format": "poche-project", "version": 1, "library": "masonry", "storeys": [
              {"name": "Ground", "vertices": [
                {"id": "a", "x": 0, "y": 0},
                {"id": "b", "x": 4000, "y": 0}], "edges": [
                {"id": "e", "from": "a", "to": "b"}]}]}
            """;

    @TempDir
    Path folder;

    /** A file of each released version must go on opening, whole. Never edit these files. */
    @Test
    void aVersion1ProjectOpensWhole() throws IOException {
        Project project = ProjectReader.read(stored("project-1.poche"));
        Sketch ground = project.storeys().get(0).sketch();
        assertThat(project.storeys()).extracting(Storey::name).containsExactly("Ground", "Loft");
        assertThat(project.library().rules().get(0).minAngle()).isEqualTo(20);
        assertThat(ground.faceAt(new Point(100, 100))).isEqualTo(new Face("hall", "room", "Küche <1> & \"Ω\""));
        assertThat(ground.edge("bay"))
                .extracting(Edge::bulge, Edge::label)
                .containsExactly(0.5, new WallLabel("solid", false));
        assertThat(ground.vertex("v1").uses()).isEqualTo("bond");
        assertThat(project.plans()).allMatch(plan -> plan.drawing().findings().isEmpty());
    }

    @Test
    void aVersion1BuildingLosesNoValueBetweenOpeningAndSaving() throws IOException {
        Project project = ProjectReader.read(stored("building-1.poche"));
        ProjectWriter.write(project, folder.resolve("again.poche"));
        Map<String, String> stored = values(stored("building-1.poche"));
        // A room is saved with any point in it.
        stored.keySet().removeIf(place -> place.contains("/faces/0/at"));
        assertThat(values(folder.resolve("again.poche"))).containsAllEntriesOf(stored);
        assertThat(Furnishing.on(project.plans().get(0)))
                .singleElement()
                .extracting(item -> item.centre().tidied())
                .isEqualTo(new Point(1050, 1500));
    }

    @Test
    void whatIsSavedOpensTheSameAndSavesTheSameBytes() throws IOException {
        Project project = ProjectReader.read(stored("project-1.poche"));
        ProjectWriter.write(project, folder.resolve("a.poche"));
        Project again = ProjectReader.read(folder.resolve("a.poche"));
        ProjectWriter.write(again, folder.resolve("b.poche"));
        assertThat(again.library().details()).isEqualTo(project.library().details());
        assertThat(again.library().materials()).isEqualTo(project.library().materials());
        assertThat(again.storeys().get(0).sketch().all(Cell.class))
                .isEqualTo(project.storeys().get(0).sketch().all(Cell.class));
        assertThat(folder.resolve("b.poche")).hasSameBinaryContentAs(folder.resolve("a.poche"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "to": "b"      | "to": "c"          | line 5, column 36: this storey has no vertex "c"
            "id": "b"      | "id": "a"          | line 4, column 12: the id "a" is used twice
            "x": 4000      | "x": "wide"        | line 4, column 22: "x" must be a number
            "x": 4000      | "x": 1e999         | line 4, column 22: "x" must be from
            "x": 4000      | "x": 0             | line 5, column 5: edge "e" has no length
            "x": 4000,     | ``                 | line 4, column 5: "x" is missing here
            "x": 4000,     | "x": 4000          | line 4, column 27: not valid JSON: Unexpected character
            }]}]}          | }                  | the file ends too soon
            "version": 1   | "version": 99      | poche-project version 99, from a newer Poche
            poche-project  | poche-drawing      | line 1, column 12: this is not a Poche project
            "masonry"      | "adobe.json"       | line 1, column 54: the library "adobe.json" is neither a file nor
            """)
    void aBrokenProjectIsRefusedWithThePlaceAndTheCause(String sound, String broken, String message)
            throws IOException {
        Path file = Files.writeString(folder.resolve("bad.poche"), SMALL.replace(sound, broken));
        assertThatThrownBy(() -> ProjectReader.read(file))
                .isInstanceOf(FileException.class)
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(message);
    }

    @Test
    void aBrokenLibraryIsNamedRatherThanTheProjectThatUsesIt() throws IOException {
        Files.writeString(folder.resolve("own.json"), """
                {"format": "poche-library", "version": 1, "materials": [], "details": [
                {"id": "w", "kind": "wall", "left": [], "right": [], "layers": [{"material": "mud"}]}]}""");
        Path file = Files.writeString(folder.resolve("p.poche"), SMALL.replace("masonry", "own.json"));
        assertThatThrownBy(() -> ProjectReader.read(file))
                .hasMessageEndingWith("own.json, line 2, column 78: the library has no material \"mud\"");
    }

    @Test
    void endlessNestingIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("deep.poche"), "[".repeat(100_000));
        assertThatThrownBy(() -> ProjectReader.read(file)).hasMessageContaining("nested deeper than the limit of 64");
    }

    @Test
    void aWriteThatFailsLeavesTheOldFileWholeAndNoLitter() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.poche"), "old");
        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write("new".repeat(100_000));
                    throw new IOException("No space left on device");
                }))
                .hasMessageEndingWith("plan.poche: cannot be written: No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("plan.poche");
    }

    @Test
    void theBundledLibraryHasAWallForEveryPairOfItsSpaces() {
        Library library = Libraries.standard();
        List<Space> spaces =
                library.spaces().stream().filter(space -> !space.earth()).toList();
        for (Space a : spaces) {
            for (Space b : spaces) {
                assertThat(library.walls())
                        .as("%s and %s", a.id(), b.id())
                        .anyMatch(wall -> (wall.left().contains(a.id())
                                        && wall.right().contains(b.id()))
                                || (wall.left().contains(b.id()) && wall.right().contains(a.id())));
            }
        }
        assertThat(LibraryCheck.findings(library)).isEmpty();
    }

    @Test
    void aVersion1LibraryAndAProjectWithItsFittingsOpenWhole() throws IOException {
        Library library = Libraries.read(stored("library-1.json"));
        Project project = ProjectReader.read(stored("fitted-1.poche"));
        Sketch yard = project.storeys().get(0).sketch();
        assertThat(library.material("stone"))
                .contains(new Material("stone", "Stone", 0xaabbcc, Hatch.CROSS, 0.25, 2.0, Material.Air.NONE));
        assertThat(library.walls().get(0).layers().get(0).studs()).isEqualTo(new Layer.Studs("oak", 10));
        assertThat(yard.all(Opening.class))
                .containsExactly(new Opening(
                        "o1", Slot.DOOR, "gate", "e1", 2000, new Joinery.Size(1200, 1900, 10), false, true));
        assertThat(yard.edge("e1").label().align()).isEqualTo(Alignment.LEFT);
        assertThat(yard.vertex("v3").column()).isEqualTo(30);
        Drawn drawn = new Drawn(project.plans().get(0).drawing(), Draft.Pose.AS_GIVEN);
        assertThat(List.of(drawn.at(-190, -150), drawn.at(-210, -150))).containsExactly("oak", "");
        Libraries.write(library, folder.resolve("again.json"));
        assertThat(Libraries.read(folder.resolve("again.json")).details()).isEqualTo(library.details());
        assertThat(Libraries.read(folder.resolve("again.json")).materials()).isEqualTo(library.materials());
    }

    @Test
    void aCheckListsEachDanglingReferenceWithItsPlace() throws IOException {
        Path file = stored("library-1.json");
        Files.writeString(file, Files.readString(file).replace("\"id\": \"solid\"", "\"id\": \"rubble\""));
        assertThat(Libraries.check(Json.parse(TextFile.read(file))))
                .filteredOn(Finding::isError)
                .extracting(Finding::cell)
                .containsExactly("gate", "post", "nose", "bond");
        assertThatThrownBy(() -> Libraries.read(file))
                .hasMessageContaining("line 9, column 44: the library has no wall \"solid\"");
    }

    private Path stored(String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/versions/" + name)) {
            return Files.write(folder.resolve(name), in.readAllBytes());
        }
    }

    /** Each value of a file, by its JSON pointer. */
    private static Map<String, String> values(Path file) throws IOException {
        Map<String, String> values = new TreeMap<>();
        try (JsonParser parser = new JsonFactory().createParser(file.toFile())) {
            while (parser.nextToken() != null) {
                if (parser.currentToken().isScalarValue()) {
                    values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        }
        return values;
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"name\": \"Hall\"", "\"uses\": \"garage\""})
    void aRoomsLabelThatIsInNoRoomDoesNotRelabelTheOutside(String label) throws IOException {
        Path file = Files.writeString(folder.resolve("stray.poche"), """
                {"format": "poche-project", "version": 1, "library": "masonry", "storeys": [
                {"name": "Ground", "vertices": [], "edges": [], "faces": [{"id": "f1", "at": [5, 5], %s}]}]}""".formatted(label));
        assertThatThrownBy(() -> ProjectReader.read(file)).hasMessageContainingAll("line 2", "\"f1\" is in no room");
    }
}
