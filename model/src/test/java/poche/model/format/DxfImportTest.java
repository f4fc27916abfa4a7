package poche.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import poche.model.Draft;
import poche.model.Drawn;
import poche.model.Walls;
import poche.model.building.Project;
import poche.model.building.Storey;
import poche.model.drawing.WorkingDrawing;
import poche.model.format.dxf.DxfDrawing;
import poche.model.format.exchange.DxfImport;
import poche.model.format.exchange.Export;
import poche.model.format.exchange.Import;
import poche.model.format.project.Libraries;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.geometry.Paths;
import poche.model.geometry.Point;
import poche.model.library.Slot;
import poche.model.sketch.Ids;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;

class DxfImportTest {
    /** A block of a line and a quarter circle, with its base at (1, 1). */
    private static final String BLOCK =
            "0 BLOCK 2 Door 10 1 20 1 0 LINE 8 0 10 1 20 1 11 3 21 1 0 ARC 8 Arcs 10 1 20 1 40 2 50 0 51 90 0 ENDBLK";

    private static final String RICH =
            "0 INSERT 8 Doors 2 DOOR 10 10 20 0 41 -2 42 2 70 2 71 2 44 50 45 20 0 LWPOLYLINE 70 1 10 0 20 0 42 1 10 4 20 0 10 4 20 4"
                    + " 0 POLYLINE 0 VERTEX 10 0 20 9 42 -0.5 0 VERTEX 10 5 20 9 0 SEQEND 0 CIRCLE 10 1 20 1 40 3 230 -1 0 TEXT 1 Hall 10 1 20 1 40 2 0 MTEXT 1 a\\Pb 40 2 0 HATCH";

    @TempDir
    Path folder;

    @Test
    void anInsertIsMirroredScaledAndArrayedAndItsBulgesAreOnlyMirrored() {
        List<DxfDrawing.Trace> traces = read(text(BLOCK, "0 INSERT 8 Doors 2 DOOR 10 10 20 0 41 -2 42 2 70 2 44 50"))
                .traces();
        assertThat(traces).extracting(DxfDrawing.Trace::layer).containsExactly("Doors", "Arcs", "Doors", "Arcs");
        assertThat(traces.get(2).curve(1)).isEqualTo(Curve.line(new Point(60, 0), new Point(56, 0)));
        assertThat(traces.get(1).curve(1000).centre().distance(new Point(10_000, 0)))
                .isLessThan(1e-3);
        assertThat(traces.get(1).bulge()).isCloseTo(-Math.tan(Math.PI / 8), within(1e-12));
    }

    @Test
    void anArcWithItsExtrusionDownwardsIsMirroredAndALineIsNot() {
        List<DxfDrawing.Trace> traces = read(text(
                        "", "0 ARC 10 5 20 0 40 1 50 0 51 90 210 0 220 0 230 -1 0 LINE 10 5 20 0 11 6 21 0 230 -1"))
                .traces();
        assertThat(traces.get(0).curve(1000).middle().distance(new Point(-5707.107, 707.107)))
                .isLessThan(0.01);
        assertThat(traces.get(1).from()).isEqualTo(new Point(5, 0));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBinaryFileReadsAsItsText(boolean wideCodes) {
        assertThat(read(binary(RICH, wideCodes))).isEqualTo(read(text(BLOCK, RICH)));
        assertThat(read(text(BLOCK, RICH)).skipped()).containsExactly(Map.entry("HATCH", 1));
    }

    @Test
    void namesAreReadInTheFilesCodePage() {
        String file =
                "0 SECTION 2 HEADER 9 $DWGCODEPAGE 3 ANSI_1251 0 ENDSEC 0 SECTION 2 ENTITIES 0 LINE 8 Стены\\U+03A9 11 5 0 ENDSEC 0 EOF";
        assertThat(read(file.replace(" ", "\r\n").getBytes(Charset.forName("windows-1251")))
                        .traces()
                        .get(0)
                        .layer())
                .isEqualTo("СтеныΩ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 BLOCK 2 A 0 INSERT 2 B 0 ENDBLK 0 BLOCK 2 B 0 INSERT 2 a 0 ENDBLK | 0 INSERT 2 A                   | the block "A" contains itself
            0 BLOCK 2 A 0 LINE 11 1 0 ENDBLK                                    | 0 INSERT 2 A 70 30000 71 30000 | more than the limit of 2,000,000
            0 BLOCK 2 A 0 ENDBLK                                                | 0 LINE 10 wide                 | line 20: group 10 must be a number
            """)
    void aBadFileIsRefusedWithThePlaceAndTheCause(String blocks, String entities, String message) {
        assertThatThrownBy(() -> read(text(blocks, entities)))
                .isInstanceOf(FileException.class)
                .hasMessageStartingWith("plan.dxf, line")
                .hasMessageContaining(message);
    }

    @Test
    void aFileThatIsCutShortOrOfAnotherFormatIsRefused() {
        assertThatThrownBy(() -> read(Arrays.copyOf(text(BLOCK, RICH), 200))).hasMessageContaining("cut short");
        assertThatThrownBy(() -> read("AC1032\0\0".getBytes(StandardCharsets.US_ASCII)))
                .hasMessageContaining("DWG");
    }

    @Property(seed = "9", tries = 400, shrinking = ShrinkingMode.OFF)
    void aDamagedFileIsImportedOrRefusedAndNothingElse(@ForAll long seed) {
        byte[] damaged = Damage.of(seed % 2 == 0 ? text(BLOCK, RICH) : binary(RICH, seed % 4 == 1), seed);
        Damage.isSurvived(
                "plan.dxf",
                () -> new DxfImport("plan.dxf", read(damaged))
                        .make(Walls.LIBRARY, new Import.Options(Unit.M, List.of(), Import.Lines.AUTO))
                        .project()
                        .plans());
    }

    @Test
    void wallsAreRecoveredFromTheFacesThatWeExport() {
        Sketch sketch = Draft.plan()
                .loop("c300", 0, 0, 8000, 0, 8000, 5000, 0, 5000)
                .wall(3000, 0, 3000, 5000, "c100")
                .wall(3000, 2500, 8000, 2500, "c100")
                .opening(Slot.WINDOW, 1500, 0, 1200, null)
                .opening(Slot.WINDOW, 6000, 2500, 900, null)
                .sketch();
        Project project = new Project(Walls.LIBRARY, List.of(new Storey("Ground", sketch)), new Ids());
        Export.Request request = new Export.Request(project, null, null, 0);
        Export.DXF.write(request, request.set(), folder.resolve("plan.dxf"));
        Import made = Import.of(folder.resolve("plan.dxf"), Libraries.standard(), Import.Options.NONE);
        WorkingDrawing drawing = made.project().plans().get(0).drawing();
        assertThat(new Drawn(drawing, Draft.Pose.AS_GIVEN).rooms())
                .isEqualTo(new Drawn(project.plans().get(0).drawing(), Draft.Pose.AS_GIVEN).rooms());
        assertThat(drawing.sketch().all(Opening.class)).hasSize(2);
    }

    @Test
    void unitsThatMakeNoBuildingGetAWarningAndABetterGuess() {
        DxfImport inches = new DxfImport(
                "plan.dxf",
                read(
                        text(
                                "",
                                "0 LWPOLYLINE 70 1 10 0 20 0 10 400 20 0 10 400 20 300 10 0 20 300 0 LWPOLYLINE 70 1 10 6 20 6 10 394 20 6 10 394 20 294 10 6 20 294")));
        assertThat(inches.size(List.of("0"), Unit.MM).get(1))
                .contains("not plausible", "In inches it would be 10.16 × 7.62 m");
        assertThat(inches.size(List.of("0"), Unit.IN)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 300", "0 150 300", "0 100 200 300", "0 100 150 200 300", "0 15 190 285 300"})
    void aWallThatIsDrawnWithItsLayersIsOneWall(String offsets) {
        Import made = imported(Stream.of(offsets.split(" "))
                .map(Integer::valueOf)
                .map(in -> closed(new Box(0, 0, 8000, 5000).grown(-in).ring().points()))
                .collect(Collectors.joining(" ")));
        assertThat(made.summary()).noneMatch(line -> line.startsWith("Warning"));
        assertThat(thicknesses(made)).containsExactly(300.0, 300.0, 300.0, 300.0);
        assertThat(made.project().plans().get(0).drawing().netArea()).isEqualTo(7400.0 * 4400);
    }

    @Test
    void aRoundWallThatIsDrawnAsShortChordsIsOneWall() {
        Import made = imported(Stream.of(3000, 3300)
                .map(radius -> closed(Paths.circle(Point.ORIGIN, radius, 64).subList(0, 64)))
                .collect(Collectors.joining(" ")));
        assertThat(made.project().plans().get(0).drawing().rooms())
                .singleElement()
                .satisfies(room -> assertThat(room.area()).isCloseTo(32 * 9e6 * Math.sin(Math.PI / 32), within(2e4)));
    }

    @Test
    void aWidePolylineIsAWallOfItsWidth() {
        assertThat(thicknesses(imported("0 LWPOLYLINE 43 240 10 0 20 0 10 5000 20 0 10 5000 20 4000")))
                .containsExactly(240.0, 240.0);
    }

    @Test
    void aDoorAgainstACornerKeepsItsWidth() {
        Import made = imported(
                "0 LWPOLYLINE 70 1 10 200 20 0 10 0 20 0 10 0 20 4000 10 5000 20 4000 10 5000 20 0 10 1100 20 0"
                        + " 10 1100 20 200 10 4800 20 200 10 4800 20 3800 10 200 20 3800");
        assertThat(made.project().storeys().get(0).sketch().all(Opening.class))
                .extracting(Opening::width)
                .containsExactly(900.0);
        assertThat(made.places()).anyMatch(place -> place.what().startsWith("Slid an opening by"));
    }

    private static String closed(List<Point> corners) {
        return corners.stream()
                .map(corner -> " 10 " + corner.x() + " 20 " + corner.y())
                .collect(Collectors.joining("", "0 LWPOLYLINE 70 1", ""));
    }

    private static Import imported(String entities) {
        return new DxfImport("plan.dxf", read(text("", entities))).make(Libraries.standard(), Import.Options.NONE);
    }

    private static List<Double> thicknesses(Import made) {
        return made.project().plans().get(0).drawing().runs().stream()
                .map(run -> run.profile().wall().thickness())
                .toList();
    }

    private static DxfDrawing read(byte[] bytes) {
        return DxfDrawing.read("plan.dxf", bytes);
    }

    private static String groups(String blocks, String entities) {
        return ("0 SECTION 2 BLOCKS " + blocks + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF")
                .replaceAll(" +", "\n");
    }

    private static byte[] text(String blocks, String entities) {
        return groups(blocks, entities).getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] binary(String entities, boolean wideCodes) {
        ByteBuffer out = ByteBuffer.allocate(4000)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("AutoCAD Binary DXF\r\n\u001a\0".getBytes(StandardCharsets.US_ASCII));
        for (Iterator<String> words = groups(BLOCK, entities).lines().iterator(); words.hasNext(); ) {
            int code = Integer.parseInt(words.next());
            out.put((byte) code).put(new byte[wideCodes ? 1 : 0]);
            if (code < 10) {
                out.put((words.next() + "\0").getBytes(StandardCharsets.US_ASCII));
            } else if (code >= 60 && code < 80) {
                out.putShort(Short.parseShort(words.next()));
            } else {
                out.putDouble(Double.parseDouble(words.next()));
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }
}
