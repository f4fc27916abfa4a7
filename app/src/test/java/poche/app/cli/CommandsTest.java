package poche.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import poche.model.format.TextFile;
import poche.model.format.json.Json;

class CommandsTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void aWallListBecomesAProjectAndADrawing() throws IOException {
        imported("");
        assertThat(out.toString()).contains("3 lines became 3 walls and 1 room");
        assertThat(poche("check", "@p.poche")).isZero();
        assertThat(poche("export", "@p.poche", "-o", "@p.SVG", "--scale", "1:20"))
                .isZero();
        assertThat(poche("export", "@p.poche", "-o", "@p.json")).isZero();
        assertThat(folder.resolve("p.SVG")).content().contains("1:20 on A");
        assertThat(Json.parse(TextFile.read(folder.resolve("p.json")))
                        .get("format")
                        .text())
                .isEqualTo("poche-drawing");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void anErrorExitsWith1AndIsDrawnOnlyByForce() throws IOException {
        imported("partition");
        out.getBuffer().setLength(0);
        assertThat(poche("check", "@p.poche", "--json")).isEqualTo(1);
        Json finding = Json.parse(new TextFile("out", out.toString(), false))
                .items("findings")
                .get(0);
        assertThat(List.of(finding.get("rule").text(), finding.get("severity").text()))
                .containsExactly("discontinuous", "error");
        assertThat(poche("export", "@p.poche", "-o", "@p.svg")).isEqualTo(1);
        assertThat(folder.resolve("p.svg")).doesNotExist();
        assertThat(poche("export", "@p.poche", "-o", "@p.svg", "--force")).isEqualTo(1);
        assertThat(folder.resolve("p.svg")).content().contains("cannot face");
    }

    @Test
    void aLibraryCanBeChecked() {
        assertThat(poche("check", "../sample-libraries/masonry.json")).isZero();
        assertThat(out.toString()).contains("No findings");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            check @none.poche                        | none.poche: cannot be read: no such file
            check @w.csv                             | make one of it with 'poche import'
            chek @p.poche                            | 'chek' is not a command
            query @p.poche selec                     | starts with "selec"
            export @p.poche -o @p.dxf --sheet A101   | a .dxf file has no sheets
            export @p.poche                          | Missing required option
            export @p.poche -o @p.bmp                | cannot export this format
            export @p.poche -o @no/p.svg             | cannot be written: no such file or folder
            export @p.poche -o @p.pdf --scale 20 --paper a4 | does not fit on A4. Use A2 at 1:20, or A4 at 1:50.
            export @p.poche -o @p.pdf --paper B5 | --paper takes
            export @p.poche -o @p.png --sheet A9 | there is no sheet "A9", only A101, A501
            export @p.poche -o @p.svg --scale big    | --scale takes
            export @p.poche -o @p.svg --storey Roof  | there is no storey "Roof", only "Ground"
            import @w.csv -o @w.csv                  | is the input too
            import @w.csv -o @q.poche --library none | neither a file nor a bundled library
            """)
    void anUnusableCallExitsWith2AndOnePlainMessage(String line, String message) throws IOException {
        imported("");
        assertThat(poche(line.split(" "))).isEqualTo(2);
        assertThat(err.toString().lines())
                .singleElement()
                .asString()
                .startsWith("poche: ")
                .contains(message);
    }

    private void imported(String uses) throws IOException {
        Files.writeString(folder.resolve("w.csv"), "x1,y1,x2,y2,uses\n0,0,5,0," + uses + "\n5,0,0,5,\n0,5,0,0,\n");
        assertThat(poche("import", "@w.csv", "-o", "@p.poche", "--units", "m")).isZero();
    }

    /** An argument that starts with @ is a file in the test's folder. */
    private int poche(String... args) {
        String[] resolved = Stream.of(args)
                .map(arg ->
                        arg.startsWith("@") ? folder.resolve(arg.substring(1)).toString() : arg)
                .toArray(String[]::new);
        return Commands.run(resolved, new PrintWriter(out), new PrintWriter(err));
    }

    @Test
    void aQueryPrintsCsvWithAHeaderAndKeepsTextAsText() throws IOException {
        imported("");
        out.getBuffer().setLength(0);
        assertThat(poche(
                        "query",
                        "@p.poche",
                        "select count(*) as n, '=1,2' as t from walls w, rooms r where touch(w.id, r.id)"))
                .isZero();
        assertThat(out.toString()).isEqualTo("n,t\n3,\"'=1,2\"\n");
        assertThat(poche("query", "@p.poche", "delete from parts")).isEqualTo(2);
        assertThat(err.toString()).contains("one SELECT");
    }

    @Test
    void aLibraryIsNeverWrittenOverButADrawingIs() throws IOException {
        imported("");
        Path library = Path.of("../sample-libraries/masonry.json");
        Files.copy(library, folder.resolve("l.json"));
        assertThat(poche("export", "@p.poche", "-o", "@l.json")).isEqualTo(2);
        assertThat(poche("import", "@w.csv", "-o", "@l.json", "--units", "m")).isEqualTo(2);
        assertThat(folder.resolve("l.json")).hasSameBinaryContentAs(library);
        for (int run = 0; run < 2; run++) {
            assertThat(poche("export", "@p.poche", "-o", "@d.json")).isZero();
        }
    }

    @Test
    void aQueryMayStartWithAComment() throws IOException {
        imported("");
        assertThat(poche("query", "@p.poche", "-- how many\nselect count(*) n from walls"))
                .isZero();
        assertThat(out.toString()).endsWith("n\n3\n");
    }
}
