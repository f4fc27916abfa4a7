package poche.model.format;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file whole or not at all: to a neighbour first, which then takes its place. */
public final class WholeFile {
    /** Writes a file's text. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private WholeFile() {}

    /** Writes a file's bytes. */
    public interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes UTF-8. */
    public static void write(Path file, Content content) {
        writeBytes(file, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            content.writeTo(out);
            out.flush();
        });
    }

    /** A link is followed, and a file that is replaced keeps its permissions. */
    public static void writeBytes(Path file, Bytes content) {
        try {
            if (Files.isDirectory(file)) {
                throw new FileException(file.toString(), "is a folder, not a file");
            }
            boolean exists = Files.exists(file);
            if (exists && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            Path draft = target.resolveSibling(".poche-" + UUID.randomUUID() + ".tmp");
            try {
                fill(draft, content);
                if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw FileException.of(file, "written", failure);
        }
    }

    private static void fill(Path draft, Bytes content) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel))) {
            content.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }
}
