package fiji.plugin.fsq.build;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/**
 * Rewrites our classes in the built jars so that they start sooner. Java generates the code behind a lambda, or behind a record's
 * equals and hashCode, when it is first reached, and a command reaches over a thousand of those. Here that is done once.
 */
public final class QuickStart {
    private static final String OURS = "fiji/plugin/fsq";

    private QuickStart() {}

    public static void main(String[] jars) throws IOException {
        for (String name : jars) {
            // A class that is stored uncompressed loads sooner.
            try (FileSystem jar = FileSystems.newFileSystem(Path.of(name), Map.of("compressionMethod", "STORED"))) {
                rewrite(jar);
            }
        }
    }

    private static void rewrite(FileSystem jar) throws IOException {
        Map<String, ClassNode> classes = ourClasses(jar);
        for (ClassNode owner : List.copyOf(classes.values())) {
            RecordMethods.spellOut(owner);
            LambdaClasses.replaceIn(owner, classes);
        }
        // So that two builds give the same bytes.
        FileTime built = Files.getLastModifiedTime(jar.getPath("META-INF/MANIFEST.MF"));
        for (ClassNode node : classes.values()) {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            node.accept(writer);
            Path file = jar.getPath(node.name + ".class");
            // An entry that is only overwritten stays compressed.
            Files.deleteIfExists(file);
            Files.write(file, writer.toByteArray());
            Files.setLastModifiedTime(file, built);
        }
    }

    private static Map<String, ClassNode> ourClasses(FileSystem jar) throws IOException {
        Map<String, ClassNode> classes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(jar.getPath(OURS))) {
            for (Path file : files.toList()) {
                if (file.toString().endsWith(".class") && !file.startsWith(OURS + "/shaded")) {
                    ClassNode node = new ClassNode();
                    new ClassReader(Files.readAllBytes(file)).accept(node, 0);
                    classes.put(node.name, node);
                }
            }
        }
        return classes;
    }
}
