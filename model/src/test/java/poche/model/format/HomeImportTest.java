package poche.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import poche.model.Soundness;
import poche.model.Walls;
import poche.model.building.Storey;
import poche.model.drawing.Room;
import poche.model.drawing.WorkingDrawing;
import poche.model.format.exchange.Import;
import poche.model.format.project.Libraries;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.library.Joinery;
import poche.model.library.Slot;
import poche.model.sketch.Edge;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.usage.Finding;

class HomeImportTest {
    /** A room of 6 by 4 m. Its partition stops at a face, and its south wall is two of different thickness with flush faces. */
    private static final String HOME = """
            <home><level id='b' name='Loft' elevation='270' height='240'/><level id='a' name='Ground' elevation='0' height='250'/>
            <wall level='a' xStart='0' yStart='0' xEnd='600' yEnd='0' thickness='30'/>
            <wall level='a' xStart='600' yStart='0' xEnd='600' yEnd='400' thickness='30' arcExtent='1'/>
            <wall level='a' xStart='600' yStart='400' xEnd='450' yEnd='400' thickness='30'/>
            <wall level='a' xStart='450' yStart='390' xEnd='0' yEnd='390' thickness='10'/>
            <wall level='a' xStart='0' yStart='390' xEnd='0' yEnd='15' thickness='30'/>
            <wall level='a' xStart='300' yStart='15' xEnd='300' yEnd='385' thickness='10'/>
            <wall level='a' xStart='100' yStart='5' xEnd='200' yEnd='5' thickness='10'/>
            <wall level='b' xStart='0' yStart='0' xEnd='600' yEnd='0' thickness='30'/>
            <room level='a' name='Küche'><point x='15' y='15'/><point x='295' y='15'/><point x='295' y='385'/><point x='15' y='385'/></room>
            <furnitureGroup level='a'><doorOrWindow x='150' y='0' width='100' depth='30' height='120' elevation='90'/></furnitureGroup>
            <doorOrWindow level='a' x='270' y='200' angle='1.5708' width='90' depth='70' height='210' wallThickness='0.14'>
              <sash xAxis='0.05' yAxis='0.1' width='0.9' startAngle='0' endAngle='-1.57'/></doorOrWindow>
            <doorOrWindow level='a' x='150' y='200' width='90' depth='10' height='210'/>
            </home>""";

    @TempDir
    Path folder;

    @Test
    void aHomeIsJoinedAsItsAuthorMeant() throws IOException {
        Import made = imported("Home.xml", HOME.getBytes(StandardCharsets.UTF_8));
        WorkingDrawing ground = made.project().plans().get(0).drawing();
        Soundness.check(ground);
        assertThat(made.project().storeys())
                .extracting(Storey::name, Storey::height)
                .containsExactly(tuple("Ground", 2700.0), tuple("Loft", 2520.0));
        assertThat(ground.findings()).noneMatch(Finding::isError);
        assertThat(ground.rooms())
                .hasSize(2)
                .filteredOn(room -> "Küche".equals(room.face().name()))
                .singleElement()
                .extracting(Room::area)
                .isEqualTo(2800.0 * 3700);
        assertThat(ground.sketch().bounds().maxX()).as("the arc bows out").isGreaterThan(6400);
        assertThat(made.places())
                .extracting(Import.Place::what)
                .contains(
                        "Dropped a wall that lies inside another",
                        "Joined an end that missed by 150 mm",
                        "Linked walls whose lines are 100 mm apart",
                        "Dropped an opening that stands in no wall");
    }

    @Test
    void aDoorKeepsItsHingesAndItsSwingAndAWindowItsSill() throws IOException {
        Sketch sketch = imported("Home.xml", HOME.getBytes(StandardCharsets.UTF_8))
                .project()
                .storeys()
                .get(0)
                .sketch();
        Opening door = sketch.all(Opening.class).stream()
                .filter(each -> each.slot() == Slot.DOOR)
                .findFirst()
                .orElseThrow();
        Curve line = sketch.curve(door);
        assertThat((door.hingesAtStart() ? line.from() : line.to()).distance(new Point(3000, -1550)))
                .isLessThan(1);
        assertThat(line.at(0, door.opensLeft() ? 100 : -100).x()).isEqualTo(2900);
        assertThat(sketch.all(Opening.class)).extracting(Opening::size).contains(new Joinery.Size(1000, 1200, 900));
    }

    @Test
    void levelsAtOneElevationAreOneStoreyAndTheHighestIsAsTallAsItsWalls() throws IOException {
        String home = """
                <home><level id='a' name='Hall' elevation='0' height='250'/><level id='b' elevation='0' height='250'/>
                <wall level='a' xStart='0' yStart='0' xEnd='600' yEnd='0' thickness='30' height='500'/>
                <wall level='b' xStart='0' yStart='0' xEnd='0' yEnd='400' thickness='30' height='500'/></home>""";
        assertThat(imported("Home.xml", home.getBytes(StandardCharsets.UTF_8))
                        .project()
                        .storeys())
                .extracting(
                        Storey::name,
                        Storey::height,
                        storey -> storey.sketch().all(Edge.class).size())
                .containsExactly(tuple("Hall", 5120.0, 2));
    }

    @Test
    void whatCannotOrMustNotBeReadIsRefused() throws IOException {
        assertThatThrownBy(() -> imported("Home", new byte[] {(byte) 0xac, (byte) 0xed}))
                .hasMessageContaining("save it again");
        assertThatThrownBy(() -> imported("Home.xml", new byte[33 << 20]))
                .hasMessageContaining("expands to more than the limit of 32 MB");
        Path secret = Files.writeString(folder.resolve("secret.txt"), "secret");
        assertThatThrownBy(() -> imported(
                        "Home.xml",
                        ("<!DOCTYPE home [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]><home>&x;</home>")
                                .getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("line 1")
                .hasMessageContaining("external entities");
        assertThatThrownBy(() -> imported("Home.xml", "<a>".repeat(100).getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("nested deeper");
        Path cut = Files.write(
                folder.resolve("cut.sh3d"), Arrays.copyOf(Files.readAllBytes(folder.resolve("home.sh3d")), 40));
        assertThatThrownBy(() -> Import.of(cut, Walls.LIBRARY, Import.Options.NONE))
                .hasMessageContaining("cut short");
    }

    @Property(seed = "10", tries = 120, shrinking = ShrinkingMode.OFF)
    void aDamagedHomeIsImportedOrRefusedAndNothingElse(@ForAll long seed) throws IOException {
        Path file = Files.createTempFile("home", ".sh3d");
        try {
            zip(file, "Home.xml", Damage.of(HOME.getBytes(StandardCharsets.UTF_8), seed));
            Damage.isSurvived(
                    file.toString(),
                    () -> Import.of(file, Walls.LIBRARY, Import.Options.NONE)
                            .project()
                            .plans());
        } finally {
            Files.delete(file);
        }
    }

    private Import imported(String entry, byte[] content) throws IOException {
        zip(folder.resolve("home.sh3d"), entry, content);
        return Import.of(folder.resolve("home.sh3d"), Libraries.standard(), Import.Options.NONE);
    }

    private static void zip(Path file, String entry, byte[] content) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(content);
        }
    }
}
