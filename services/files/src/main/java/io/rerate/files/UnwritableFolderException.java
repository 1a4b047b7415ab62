package io.rerate.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Objects;

/** Files cannot be written where they were asked for. The message names the folder and the cause. */
public final class UnwritableFolderException extends UncheckedIOException {
    private static final long serialVersionUID = 1L;

    public UnwritableFolderException(Path folder, IOException cause) {
        super("cannot write to " + folder + ": " + inWords(cause), cause);
    }

    private static String inWords(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " is a file, not a folder";
        }
        if (cause instanceof FileSystemException refusal) {
            return Objects.requireNonNullElse(refusal.getReason(), refusal.getFile() + " cannot be made");
        }
        return String.valueOf(cause.getMessage());
    }
}
