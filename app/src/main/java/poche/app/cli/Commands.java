package poche.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import poche.app.Refusal;
import poche.app.window.EditorApplication;
import poche.model.format.FileException;
import poche.model.sketch.EditException;

/** The root command, and the rule that turns any failure into one plain message and an exit status. */
@Command(
        name = "poche",
        description =
                "Turns a sketch of single lines into a layered working drawing. With no command, opens the editor.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Commands.Version.class,
        subcommands = {CheckCommand.class, ExportCommand.class, ImportCommand.class, QueryCommand.class})
public final class Commands implements Callable<Integer> {
    static final int SOUND = 0;
    static final int FAULTY = 1;
    static final int UNUSABLE = 2;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "A project, a library or a wall list to open.")
    private @Nullable Path file;

    /** Runs a command line, and returns its exit status. */
    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        try {
            // Java has put this mark in place of each byte that the locale's encoding lacks.
            if (Stream.of(args).anyMatch(word -> word.contains("\uFFFD"))) {
                throw new Refusal(
                        "an argument has letters that the locale cannot encode; use one such as LC_ALL=C.UTF-8");
            }
            return direct(args, out)
                    .orElseGet(() -> () -> parsed(args, out, err))
                    .call();
        } catch (OutOfMemoryError full) {
            return refuse(err, "not enough memory for this file; give Java more with -Xmx");
        } catch (Exception failure) {
            return refuse(err, words(failure));
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Opening the editor and checking a file need no parser, which takes a quarter of a second to set up. */
    private static Optional<Callable<Integer>> direct(String[] args, PrintWriter out) {
        List<String> words =
                Stream.of(args).filter(word -> !word.equals("--json")).toList();
        if (words.size() == 2 && args[0].equals("check") && !words.get(1).startsWith("-") && args.length <= 3) {
            return Optional.of(() -> CheckCommand.check(Path.of(words.get(1)), args.length == 3, out));
        }
        if (args.length == 0 || (args.length == 1 && args[0].endsWith(".poche") && !args[0].startsWith("-"))) {
            return Optional.of(() -> {
                EditorApplication.open(args.length == 0 ? null : Path.of(args[0]));
                return SOUND;
            });
        }
        return Optional.empty();
    }

    private static int parsed(String[] args, PrintWriter out, PrintWriter err) {
        CommandLine line = new CommandLine(new Commands());
        // SQL may start with a comment.
        requireNonNull(line.getSubcommands().get("query")).setUnmatchedOptionsArePositionalParams(true);
        if (args.length > 1
                && args[0].matches("\\p{L}+")
                && !line.getSubcommands().containsKey(args[0])) {
            throw new Refusal("'" + args[0] + "' is not a command; use "
                    + String.join(", ", line.getSubcommands().keySet()));
        }
        return line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((wrong, given) -> refuse(
                        err,
                        wrong.getMessage() + ". See '"
                                + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'."))
                .setExecutionExceptionHandler((failure, command, parsed) -> refuse(err, words(failure)))
                .execute(args);
    }

    private static @Nullable String words(Exception failure) {
        return failure instanceof FileException
                        || failure instanceof Refusal
                        || failure instanceof EditException
                        || failure instanceof InvalidPathException
                ? failure.getMessage()
                : "internal error; please report it with the input: " + failure;
    }

    @Override
    public Integer call() {
        EditorApplication.open(file);
        return SOUND;
    }

    private static int refuse(PrintWriter err, @Nullable String message) {
        err.println("poche: " + message);
        return UNUSABLE;
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Poche "
                        + Objects.requireNonNullElse(
                                Commands.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
