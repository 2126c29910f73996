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
import java.util.stream.IntStream;

/** Writes a file whole or not at all, so that a kill or a full disk leaves the earlier file as it was. */
public final class SafeFile {
    /** Fills the given scratch file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Path scratch) throws IOException;
    }

    /** Marks the name of what a later run has outdated, as in results.earlier1.csv. */
    public static final String EARLIER = "earlier";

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
            scratch.deliver(() -> {
                try {
                    Files.move(scratch.path(), absolute, StandardCopyOption.ATOMIC_MOVE);
                } catch (FileSystemException locked) {
                    throw new KeptAside(target, Files.move(scratch.path(), freeName(target, "new")), locked);
                }
            });
        } catch (IOException e) {
            throw unwritable(target, e);
        }
    }

    /** Such as results.new1.csv beside results.csv. */
    public static Path freeName(Path file, String word) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number ->
                        file.resolveSibling(name.substring(0, dot) + "." + word + number + name.substring(dot)))
                .filter(candidate -> !Files.exists(candidate))
                .findFirst()
                .orElseThrow();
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
