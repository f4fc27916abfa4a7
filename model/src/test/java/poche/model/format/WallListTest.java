package poche.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import poche.model.building.Project;
import poche.model.building.Storey;
import poche.model.format.csv.WallList;
import poche.model.format.csv.WallRow;
import poche.model.format.exchange.Import;
import poche.model.format.project.Libraries;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;

class WallListTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x1,y1,x2,y2\n0,0,1250.5,-20\n",
                "\uFEFFX1, Y1, X2, Y2\r\n0, 0, 1250.5, -20\r\n,,,\r\n",
                "x1;y1;x2;y2\r0;0;1250,5;-20",
                "sep=;\nWalls of the house;;;\n\ny2;x2;note;y1;x1\n\n-20;1.250,5;\"a;\nb\";0;0\n",
                "x1\ty1\tx2\ty2\n0\t0\t1 250,5\t−20\nx1\ty1\tx2\ty2\n",
                "\"x1\",\"y1\",\"x2\",\"y2\"\n\"0\",\"0\",\"1,250.50\",\"-2E+1\"\n# checked\n",
                "x1 (m),y1 [m],x2 (m),y2 (cm)\n0,0,1.2505,-2\n",
                "id,x1,y1,x2,y2\n,cm,cm,cm,cm\n1,0,0,125.05,-2\nTotal,0,0,125.05,-2\n",
                "x1,y1,x2,y2\nGround floor\n0,0,\"1250,5\",-20\n"
            })
    void aListReadsTheSameHoweverItWasSaved(String text) {
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM")) {
            assertThat(WallList.read(
                            TextFile.decode("walls.csv", text.getBytes(Charset.forName(charset))),
                            Unit.MM,
                            new ArrayList<>()))
                    .as(charset)
                    .containsExactly(new WallRow("Ground", Point.ORIGIN, new Point(1250.5, -20), null, 0));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x1,y1,x2,y2/0,0,1,1//0,0,wide,1 | walls.csv, line 4, column 3: x2: "wide" is not a number
            x1,y1,x2,y2/0,0,NaN,1           | line 2, column 3: x2: "NaN" is not a number
            x1,y1,x2,y2/0,0,1               | line 2, column 4: y2 is empty
            x1,y1,x2,y2/0,0,1,5,2,5         | line 2, column 5: the row has more cells than the header
            x1,y1,x2,y2/0,0,"1,250",0       | "1,250" could be 1.25 or 1250
            x1,y1,x2,y2/#REF!,#REF!,#REF!,#REF! | line 2, column 1: x1: "#REF!" is not a number
            x1,y1,x2,y2/0,0,"12,0           | line 2, column 1: a quotation mark is not closed
            x1,y1,x2/0,0,1                  | line 1, column 1: the header has no column y2
            x1,y1,x2,y2/                    | there are no walls under the header
            x1,y1,x2,y2/0,0,4,0             | if the lengths are not in mm, give their units
            """)
    void aBadListIsRefusedWithThePlaceAndTheCause(String text, String message) {
        assertThatThrownBy(() -> imported(text, Unit.MM))
                .isInstanceOf(FileException.class)
                .hasMessageContaining(message);
    }

    @Test
    void gapsAreClosedOvershootsCutAndRepeatsMergedAndEachIsReported() throws IOException {
        Import made = imported(
                "x1,y1,x2,y2/0,0,6000,0/6004,3,6000,4000/6000,4000,0,4000/0,4000,0,0/5000,2,1000,0/3000,100,3000,4060/9,9,9,9",
                Unit.MM);
        Sketch sketch = made.project().storeys().get(0).sketch();
        assertThat(Stream.of(1000, 5000)
                        .map(x -> sketch.region(
                                        sketch.faceAt(new Point(x, 2000)).id())
                                .area()))
                .containsExactly(12e6, 12e6);
        assertThat(sketch.all(Vertex.class))
                .noneMatch(vertex -> sketch.star(vertex.id()).size() == 1);
        assertThat(String.join("\n", made.report(Integer.MAX_VALUE)))
                .contains(
                        "and 2 rooms",
                        "Closed a gap of 5 mm at (6000, 0)",
                        "Closed a gap of 100 mm at (3000, 0)",
                        "Cut back an overshoot of 60 mm",
                        "Merged a repeated line",
                        "Dropped a line 0 mm long");
    }

    @Test
    void twoEndsThatStopShortOfACornerMeetThereAndADoorGapStaysOpen() throws IOException {
        Sketch sketch = imported("x1,y1,x2,y2/80,0,3000,0/0,90,0,3000/3800,0,6000,0", Unit.MM)
                .project()
                .storeys()
                .get(0)
                .sketch();
        assertThat(sketch.all(Vertex.class))
                .extracting(Vertex::at)
                .hasSize(5)
                .contains(Point.ORIGIN, new Point(3000, 0), new Point(3800, 0));
    }

    @Test
    void storeysUnitsLabelsAndThicknessesAreKept() throws IOException {
        Project project = imported(
                        "Storey;x1;y1;x2;y2;Uses;Thickness/Hof;100;0;104,5;0;Garden Wall 240;/Dach;0;0;4;0;;0,2",
                        Unit.M)
                .project();
        assertThat(project.storeys()).extracting(Storey::name).containsExactly("Hof", "Dach");
        assertThat(project.storeys().get(0).sketch().bounds()).isEqualTo(new Box(100_000, 0, 104_500, 0));
        assertThat(project.plans().stream()
                        .map(plan ->
                                plan.drawing().runs().get(0).profile().wall().thickness()))
                .containsExactly(240.0, 200.0);
        assertThat(project.plans()).allMatch(plan -> plan.drawing().findings().isEmpty());
    }

    private Import imported(String rows, Unit unit) throws IOException {
        return Import.of(
                Files.writeString(folder.resolve("walls.csv"), rows.replace('/', '\n')),
                Libraries.standard(),
                new Import.Options(unit, List.of(), Import.Lines.AUTO));
    }
}
