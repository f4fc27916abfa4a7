package poche.app.window;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.building.Project;
import poche.model.format.WholeFile;
import poche.model.format.project.ProjectWriter;

/**
 * Keeps a copy of unsaved work in a folder of its own, and finds the copies that others left. A running editor holds a
 * lock on its folder, which the system lets go of however the editor ends; so an unlocked copy is an orphan.
 */
final class Recovery {
    private static final String PROJECT = "unsaved.poche";
    private static final String ORIGIN = "origin.txt";
    private static final String LOCK = "lock";

    /**
     * Work that an editor left unsaved.
     *
     * @param origin the file that it was opened from, if any
     */
    record Orphan(Path project, @Nullable Path origin, Instant saved) {}

    private final Path root;
    private final Path own;
    private @Nullable FileChannel lock;

    Recovery(Path userFolder) {
        root = userFolder.resolve("recovery");
        own = root.resolve(UUID.randomUUID().toString());
    }

    synchronized void keep(Project project, @Nullable Path origin) throws IOException {
        if (lock == null) {
            Files.createDirectories(own);
            lock = FileChannel.open(own.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock.lock();
        }
        WholeFile.write(
                own.resolve(ORIGIN),
                out -> out.write(origin == null ? "" : origin.toAbsolutePath().toString()));
        ProjectWriter.write(project, own.resolve(PROJECT));
    }

    /** The work is saved or given up. */
    synchronized void drop() throws IOException {
        if (lock != null) {
            Files.deleteIfExists(own.resolve(PROJECT));
            release();
            delete(own);
        }
    }

    /** Lets go of the copy and leaves it there, as the end of the process does. */
    synchronized void release() throws IOException {
        if (lock != null) {
            lock.close();
            lock = null;
        }
    }

    /** The latest first. */
    List<Orphan> orphans() throws IOException {
        List<Orphan> orphans = new ArrayList<>();
        try (Stream<Path> folders = Files.isDirectory(root) ? Files.list(root) : Stream.empty()) {
            for (Path folder : folders.filter(each -> !each.equals(own) && Files.exists(each.resolve(PROJECT)))
                    .toList()) {
                if (isAbandoned(folder)) {
                    String origin =
                            Files.exists(folder.resolve(ORIGIN)) ? Files.readString(folder.resolve(ORIGIN)) : "";
                    orphans.add(new Orphan(
                            folder.resolve(PROJECT),
                            origin.isEmpty() ? null : Path.of(origin),
                            Files.getLastModifiedTime(folder.resolve(PROJECT)).toInstant()));
                }
            }
        }
        orphans.sort(Comparator.comparing(Orphan::saved).reversed());
        return orphans;
    }

    void discard(Orphan orphan) throws IOException {
        delete(requireNonNull(orphan.project().getParent()));
    }

    private static boolean isAbandoned(Path folder) throws IOException {
        try (FileChannel channel =
                FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        }
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
