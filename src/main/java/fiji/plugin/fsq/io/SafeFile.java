package fiji.plugin.fsq.io;

import fiji.plugin.fsq.base.FsqException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file whole or not at all, so that a kill or a full disk leaves the earlier file as it was. */
public final class SafeFile {
    /** Fills the given scratch file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Path scratch) throws IOException;
    }

    private SafeFile() {}

    public static void writeText(Path target, String text) {
        write(target, scratch -> Files.writeString(scratch, text));
    }

    public static void write(Path target, Content content) {
        Path absolute = target.toAbsolutePath();
        Path folder = absolute.getParent();
        if (folder == null || Files.isDirectory(absolute)) {
            throw FsqException.at(target.toString(), 0, "this is a folder. Give a file's name.");
        }
        try (ScratchFolder scratch = ScratchFolder.in(folder)) {
            content.writeTo(scratch.path());
            scratch.deliver(() -> Files.move(scratch.path(), absolute, StandardCopyOption.ATOMIC_MOVE));
        } catch (IOException e) {
            throw unwritable(target, e);
        }
    }

    public static FsqException unreadable(Path source, IOException failure) {
        return new FsqException(source + ": cannot be read: " + reason(failure) + ".", failure);
    }

    public static FsqException unwritable(Path target, IOException failure) {
        return new FsqException(target + ": cannot be written: " + reason(failure) + ".", failure);
    }

    /** The cause of a failed read or write, in plain words. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (failure instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is a file, not a folder";
        }
        if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return String.valueOf(failure.getMessage());
    }
}
