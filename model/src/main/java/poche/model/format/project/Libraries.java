package poche.model.format.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import poche.model.building.Project;
import poche.model.format.FileException;
import poche.model.format.FileName;
import poche.model.format.TextFile;
import poche.model.format.WholeFile;
import poche.model.format.json.Json;
import poche.model.format.json.JsonOutput;
import poche.model.library.Library;
import poche.model.usage.Finding;
import poche.model.usage.LibraryCheck;
import poche.model.usage.Rule;

/** Finds libraries: in files, or bundled with the program. */
public final class Libraries {
    /** The name of the library that new projects start with. */
    public static final String DEFAULT = "masonry";

    /** The libraries that come with the program, each with an example. */
    public static final List<String> BUNDLED = List.of(DEFAULT, "timber-frame", "concrete", "textbook");

    /** A larger JSON file is a drawing, and not worth parsing to make sure. */
    private static final long LARGEST_LIKELY = 16 << 20;

    private Libraries() {}

    public static Library standard() {
        return bundled(DEFAULT).orElseThrow();
    }

    /** Whether a file says that it is a library. */
    public static boolean isLibrary(Json root) {
        return Header.LIBRARY.opens(root);
    }

    /** Whether there is a file here that says so. */
    public static boolean isLibrary(Path file) {
        try {
            return FileName.extension(file).equals("json")
                    && Files.isRegularFile(file)
                    && Files.size(file) < LARGEST_LIKELY
                    && isLibrary(Json.parse(TextFile.read(file)));
        } catch (IOException | FileException unreadable) {
            return false;
        }
    }

    public static Library read(Json root) {
        Header.LIBRARY.demand(root);
        return LibraryReader.read(root);
    }

    /** The library that a file is, or that a project's file holds. */
    public static Library read(Path file) {
        Json root = Json.parse(TextFile.read(file));
        return Header.PROJECT.opens(root) ? ProjectReader.read(root, file).library() : read(root);
    }

    /** A library's findings. A dangling reference, for which it would be refused elsewhere, is one of them. */
    public static List<Finding> check(Json root) {
        Header.LIBRARY.demand(root);
        List<Finding> findings = new ArrayList<>();
        Library library = LibraryReader.read(
                root,
                (detail, failure) -> findings.add(Finding.error(
                        Rule.NO_DETAIL, List.of(detail), failure.getMessage() + ". Add it, or correct the id.")));
        Set<String> flagged = findings.stream().map(Finding::cell).collect(Collectors.toSet());
        LibraryCheck.findings(library).stream()
                .filter(finding -> !flagged.contains(finding.cell()))
                .forEach(findings::add);
        return findings;
    }

    public static void write(Library library, Path file) {
        WholeFile.write(file, out -> JsonOutput.write(LibraryWriter.json(library), out));
    }

    /** The library in the file at this path from a folder, or else the bundled one of this name. */
    public static Optional<Library> find(String reference, Path folder) {
        // A path saved on Windows opens anywhere.
        for (String path : List.of(reference, reference.replace('\\', '/'))) {
            Optional<Path> file = resolve(folder, path).filter(Files::isRegularFile);
            if (file.isPresent()) {
                return Optional.of(read(Json.parse(TextFile.read(file.get()))));
            }
        }
        return bundled(reference.toLowerCase(Locale.ROOT));
    }

    /** What to say when {@link #find} finds nothing. */
    public static String notFound(String reference) {
        return "the library \"" + reference + "\" is neither a file nor a bundled library ("
                + String.join(", ", BUNDLED) + ")";
    }

    private static Optional<Path> resolve(Path folder, String path) {
        try {
            return Optional.of(folder.resolve(path));
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    /** The project that shows a bundled library in use. */
    public static Project example(String name) {
        return ProjectReader.read(resource(name, ".poche").orElseThrow(), Path.of(""));
    }

    public static Optional<Library> bundled(String name) {
        return resource(name, ".json").map(Libraries::read);
    }

    private static Optional<Json> resource(String name, String extension) {
        if (!name.matches("[a-z-]+")) {
            return Optional.empty();
        }
        try (InputStream in = Libraries.class.getResourceAsStream("/poche/libraries/" + name + extension)) {
            return in == null ? Optional.empty() : Optional.of(Json.parse(TextFile.decode(name, in.readAllBytes())));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
