package poche.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import poche.model.Draft;
import poche.model.Walls;
import poche.model.building.Project;
import poche.model.building.Storey;
import poche.model.format.exchange.Export;
import poche.model.format.project.Libraries;
import poche.model.format.project.ProjectReader;
import poche.model.format.project.ProjectWriter;
import poche.model.geometry.Point;
import poche.model.sketch.Ids;
import poche.model.sketch.Sketch;

class ExportsTest {
    private static final String HARD = "Küche <1> & \"Ω\" Кухня";

    private final Sketch sketch =
            Draft.plan().loop("c200", 0, 0, 4000, 0, 4000, 3000, 0, 3000).sketch();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Export.class)
    void theSameProjectGivesTheSameBytes(Export format) throws IOException {
        List<byte[]> runs = new ArrayList<>();
        for (int run = 0; run < 2; run++) {
            Export.Request request = new Export.Request(Libraries.example("masonry"), null, null, 20);
            format.write(request, request.set(), folder.resolve("out"));
            runs.add(Files.readAllBytes(folder.resolve("out")));
        }
        assertThat(runs.get(1)).isEqualTo(runs.get(0));
    }

    @Test
    void guidsOutlastSavingAndEditingAndDifferBetweenProjects() throws IOException {
        Project first = request().project().identified(new UUID(0, 1));
        List<String> before = guids(first);
        assertThat(guids(first.identified(new UUID(0, 2))))
                .hasSameSizeAs(before)
                .doesNotContainAnyElementsOf(before);
        sketch.edit(edit -> edit.move(Map.of("v1", new Point(-300, 0))));
        ProjectWriter.write(first, folder.resolve("a.poche"));
        assertThat(guids(ProjectReader.read(folder.resolve("a.poche")))).isEqualTo(before);
    }

    @Test
    void anSvgHasItsPapersSizeTrueScaleAndAGroupForEachLayer() throws Exception {
        assertThat(svg("/svg/@width")).isEqualTo("420mm");
        List<Double> xs = Pattern.compile("[ML]([\\d.]+)")
                .matcher(svg("//g[@id='A-WALL']/path/@d"))
                .results()
                .map(x -> Double.valueOf(x.group(1)))
                .sorted()
                .toList();
        assertThat(xs.get(xs.size() - 1) - xs.get(0)).isCloseTo(4200 / 50.0, within(0.002));
        assertThat(svg("//g[@id='A-WALL-PATT-concrete']/path[1]/@d").split("Z"))
                .filteredOn(ring -> !ring.isBlank())
                .hasSize(2);
        assertThat(svg("count(//pattern | //image)")).isEqualTo("0");
    }

    @ParameterizedTest
    @ValueSource(strings = {HARD, "=1+1", "a\\Pb", "Two\nlines"})
    void aRoomsNameArrivesAsText(String name) throws Exception {
        name(name);
        List<String> lines = name.lines().toList();
        assertThat(svg("//g[@id='A-AREA-IDEN']").lines()).containsAll(lines).contains("10.64 m²", "0.01");
        assertThat(Files.readAllLines(written("dxf"))).containsAll(lines);
        try (PDDocument pdf = Loader.loadPDF(written("pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains(lines);
        }
        CSVRecord room = CSVFormat.EXCEL
                .parse(Files.newBufferedReader(written("csv")))
                .getRecords()
                .get(1);
        assertThat(room.toList()).contains(name.startsWith("=") ? "'" + name : name, "10.64");
    }

    @Test
    void aLetterThatTheFontLacksIsAWarning() {
        name("厨房");
        Export.Request request = request();
        assertThat(Export.PDF.write(request, request.set(), folder.resolve("a.pdf")))
                .singleElement()
                .asString()
                .contains("厨 (U+53A8)");
    }

    @Test
    void aPngHasItsResolution() throws IOException {
        assertThat(ImageIO.read(written("png").toFile()).getWidth()).isEqualTo((int) (420 / 25.4 * 30));
    }

    @Test
    void aFaultIsMarkedAndExplained() throws Exception {
        assertThat(svg("count(//g[@id='A-ANNO-REDL'])")).isEqualTo("0");
        sketch.edit(edit -> edit.use("e1", "partition"));
        assertThat(svg("//g[@id='A-ANNO-REDL']")).contains("1. \"Partition\" cannot face");
    }

    private List<String> guids(Project project) throws IOException {
        Export.Request request = new Export.Request(project, null, null, 30);
        Export.IFC.write(request, request.set(), folder.resolve("a.ifc"));
        return Pattern.compile("\\('([\\w$]{22})',")
                .matcher(Files.readString(folder.resolve("a.ifc")))
                .results()
                .map(guid -> guid.group(1))
                .toList();
    }

    private void name(String name) {
        sketch.edit(edit -> edit.replace(sketch.faceAt(new Point(1, 1)).named(name)));
    }

    private Export.Request request() {
        return new Export.Request(
                new Project(Walls.LIBRARY, List.of(new Storey("Ground", sketch)), new Ids()), null, null, 30);
    }

    private Path written(String extension) {
        Path file = folder.resolve("out." + extension);
        Export.of(file).write(request(), request().set(), file);
        return file;
    }

    private String svg(String path) throws Exception {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(written("svg").toFile()));
    }
}
