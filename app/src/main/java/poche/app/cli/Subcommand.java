package poche.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import poche.model.format.FileException;
import poche.model.format.exchange.Import;
import poche.model.format.project.Libraries;
import poche.model.usage.Finding;

/** What the commands share: their streams, the way they list findings, and care for their input. */
abstract class Subcommand implements Callable<Integer> {
    /** Stands in a required argument's field until the parser fills it. */
    static final Path UNSET = Path.of("");

    @Spec
    private @Nullable CommandSpec spec;

    final PrintWriter out() {
        return requireNonNull(spec).commandLine().getOut();
    }

    final PrintWriter err() {
        return requireNonNull(spec).commandLine().getErr();
    }

    static String line(String place, Finding finding) {
        return place + ": " + finding.severity() + " " + finding.rule().key() + " ["
                + String.join(", ", finding.cells()) + "]: " + finding.message();
    }

    /** Refuses a plan from another program where a project is meant. */
    static Path notAPlan(Path file) {
        if (Import.reads(file)) {
            throw new FileException(file.toString(), "is not a project; make one of it with 'poche import'");
        }
        return file;
    }

    /** A library is spared too, as a drawing has its extension and a project may depend on it. */
    static void keepApart(Path input, Path output) {
        if (Libraries.isLibrary(output)) {
            throw new FileException(output.toString(), "is a library; choose another name for the output");
        }
        try {
            if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
                throw new FileException(output.toString(), "is the input too; choose another name for the output");
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
