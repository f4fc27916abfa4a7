package poche.model.format;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** A file that cannot be read or written. The message names the file, the place and the cause. */
public final class FileException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public FileException(String file, String cause) {
        super(file + ": " + cause);
    }

    /** Lines and columns count from 1. */
    public FileException(String file, long line, long column, String cause) {
        this(file + ", line " + line + ", column " + column, cause);
    }

    /** Words a failure of the file system, without its class name. */
    public static FileException of(Path file, String doing, IOException failure) {
        String cause;
        if (failure instanceof NoSuchFileException) {
            cause = "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            cause = "permission denied";
        } else {
            cause = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        }
        return new FileException(
                file.toString(), "cannot be " + doing + ": " + Objects.requireNonNullElse(cause, "input/output error"));
    }
}
