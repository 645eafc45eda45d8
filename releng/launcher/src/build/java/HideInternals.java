import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;

/**
 * In the folder of the API's classes, makes synthetic what is marked {@code @Internal} or names such a type. Compilers do not see a
 * synthetic member, and Java still runs it, so the jar also serves a plug-in's tests.
 */
public final class HideInternals {
    private HideInternals() {}

    public static void main(String[] folder) throws IOException {
        Map<Path, ClassNode> classes = read(Path.of(folder[0]));
        List<String> marked = classes.values().stream()
                .filter(type -> isMarked(type.invisibleAnnotations))
                .map(type -> type.name)
                .toList();
        for (Map.Entry<Path, ClassNode> each : classes.entrySet()) {
            hide(each.getValue(), marked);
            var writer = new ClassWriter(0);
            each.getValue().accept(writer);
            Files.write(each.getKey(), writer.toByteArray());
        }
    }

    private static Map<Path, ClassNode> read(Path folder) throws IOException {
        Map<Path, ClassNode> classes = new LinkedHashMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                var type = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(type, 0);
                classes.put(file, type);
            }
        }
        return classes;
    }

    private static void hide(ClassNode type, List<String> marked) {
        String self = type.name + ";";
        type.access |= flag(names(self, marked));
        type.innerClasses.forEach(inner -> inner.access |= flag(names(inner.name + ";", marked)));
        type.fields.forEach(field -> field.access |=
                flag(isMarked(field.invisibleAnnotations) || names(self + field.desc + field.signature, marked)));
        type.methods.forEach(method -> method.access |=
                flag(isMarked(method.invisibleAnnotations) || names(self + method.desc + method.signature, marked)));
    }

    private static boolean isMarked(List<AnnotationNode> annotations) {
        return annotations != null
                && annotations.stream().anyMatch(each -> each.desc.equals("Lorg/heartwood/core/annotation/Internal;"));
    }

    /** Whether the descriptors name one of the types, or a type inside it. */
    private static boolean names(String descriptors, List<String> types) {
        return types.stream().anyMatch(type -> descriptors.contains(type + ";") || descriptors.contains(type + "$"));
    }

    private static int flag(boolean hidden) {
        return hidden ? Opcodes.ACC_SYNTHETIC : 0;
    }
}
