package poche.app.window;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import poche.model.format.FileException;
import poche.model.format.TextFile;
import poche.model.format.WholeFile;
import poche.model.sheet.Units;
import poche.views.viewport.Look;
import poche.views.viewport.Settings;

/** The theme, the units and the recent files, kept from one start to the next. To lose them is no harm, so failures pass. */
final class Memory {
    private static final System.Logger LOG = System.getLogger(Memory.class.getName());
    private static final int MOST_RECENT = 8;

    private final Path file;
    private final Properties stored = new Properties();
    private final ObservableList<Path> recent = FXCollections.observableArrayList();

    Memory(Path folder, Settings settings) {
        file = folder.resolve("settings.properties");
        try {
            stored.load(
                    new StringReader(Files.exists(file) ? TextFile.read(file).text() : ""));
            IntStream.range(0, MOST_RECENT)
                    .mapToObj(i -> stored.getProperty("recent." + i))
                    .filter(Objects::nonNull)
                    .map(Path::of)
                    .forEach(recent::add);
        } catch (IOException | FileException | IllegalArgumentException unreadable) {
            LOG.log(System.Logger.Level.DEBUG, "The settings were not read", unreadable);
        }
        settings.setLook(Look.DARK.name().equals(stored.getProperty("look")) ? Look.DARK : Look.LIGHT);
        settings.setUnits(Units.IMPERIAL.name().equals(stored.getProperty("units")) ? Units.IMPERIAL : Units.METRIC);
        settings.listen(() -> {
            stored.setProperty("look", settings.look().name());
            stored.setProperty("units", settings.units().name());
            store();
        });
    }

    /** The latest first. */
    ObservableList<Path> recent() {
        return recent;
    }

    void remember(Path opened) {
        recent.setAll(Stream.concat(Stream.of(opened.toAbsolutePath().normalize()), recent.stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
        IntStream.range(0, recent.size())
                .forEach(i -> stored.setProperty("recent." + i, recent.get(i).toString()));
        store();
    }

    private void store() {
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            WholeFile.write(file, out -> stored.store(out, null));
        } catch (IOException | FileException unwritable) {
            LOG.log(System.Logger.Level.DEBUG, "The settings were not stored", unwritable);
        }
    }
}
