package fiji.plugin.fsq.io;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Puts files that belong together into a folder: all of them or none. What they replace or outdate is removed if it is as
 * FSQ wrote it, and else kept in a subfolder.
 */
public final class FolderUpdate {
    private static final String REPLACED = ".replaced";

    private final Path folder;
    private final Path workplace;

    /** The files are made in a hidden folder of the workplace, which is this folder or its parent. */
    public FolderUpdate(Path folder, Path workplace) {
        this.folder = folder;
        this.workplace = workplace;
    }

    /**
     * @param writer fills the empty folder that it is given
     * @param outdated tells by name which earlier files must not stay beside the new ones
     * @param progress is told what was kept
     * @throws KeptAside if an earlier file is locked
     */
    public <T> T write(Function<Path, T> writer, Predicate<String> outdated, Progress progress) {
        try (ScratchFolder scratch = ScratchFolder.in(workplace)) {
            Path staging = Files.createDirectory(scratch.path());
            T result;
            try {
                result = writer.apply(staging);
            } catch (UsageException e) {
                throw e;
            } catch (FsqException e) {
                throw new FsqException(e.getMessage().replace(staging.toString(), folder.toString()), e);
            }
            scratch.deliver(() -> deliver(staging, outdated, progress));
            return result;
        } catch (IOException e) {
            throw SafeFile.unwritable(folder, e);
        }
    }

    private void deliver(Path staging, Predicate<String> outdated, Progress progress) throws IOException {
        Files.createDirectories(folder);
        List<String> fresh = WrittenFiles.namesIn(staging);
        List<String> leaving = WrittenFiles.namesIn(folder).stream()
                .filter(outdated.or(Set.copyOf(fresh)::contains))
                .toList();
        WrittenFiles written = WrittenFiles.in(folder);
        List<String> changed = new ArrayList<>();
        for (String name : leaving) {
            if (written.isChanged(name)) {
                changed.add(name);
            }
        }
        written.add(staging, fresh);
        Path kept = SafeFile.freeName(folder.resolve("files"), SafeFile.EARLIER);
        clear(leaving, name -> changed.contains(name) ? kept : staging.resolve(REPLACED), staging);
        for (String name :
                Stream.concat(fresh.stream(), Stream.of(WrittenFiles.LIST)).toList()) {
            Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        if (!changed.isEmpty()) {
            progress.log("Kept in " + kept + ", because you may have changed it: " + Text.someOf(changed, 3) + ".");
        }
    }

    /** Moves each entry to the folder that is chosen for it. If one is locked, the others come back. */
    private void clear(List<String> names, Function<String, Path> destination, Path staging) throws IOException {
        for (int moved = 0; moved < names.size(); moved++) {
            String name = names.get(moved);
            Path old = folder.resolve(name);
            try {
                if (Files.isDirectory(old) && name.contains(".")) {
                    throw new FileSystemException(name, null, "it is a folder");
                }
                Files.move(old, Files.createDirectories(destination.apply(name)).resolve(name));
            } catch (FileSystemException locked) {
                for (String back : names.subList(0, moved)) {
                    Files.move(destination.apply(back).resolve(back), folder.resolve(back));
                }
                Files.deleteIfExists(staging.resolve(REPLACED));
                Path named = workplace.resolve(
                        folder.toAbsolutePath().normalize().toFile().getName());
                throw new KeptAside(old, Files.move(staging, SafeFile.freeName(named, "new")), locked);
            }
        }
    }
}
