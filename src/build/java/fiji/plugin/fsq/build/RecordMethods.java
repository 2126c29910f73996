package fiji.plugin.fsq.build;

import java.lang.runtime.ObjectMethods;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.RecordComponentNode;

/** A record's equals and hashCode as plain code, which gives what that of {@link ObjectMethods} would. */
final class RecordMethods {
    private static final Type OBJECTS = Type.getType(Objects.class);

    private RecordMethods() {}

    static void spellOut(ClassNode owner) {
        if (owner.recordComponents == null) {
            return;
        }
        for (MethodNode method : owner.methods) {
            if (isGenerated(method, "equals")) {
                writeEquals(owner, method);
            } else if (isGenerated(method, "hashCode")) {
                writeHashCode(owner, method);
            }
        }
    }

    private static boolean isGenerated(MethodNode method, String name) {
        return Stream.of(method.instructions.toArray())
                .anyMatch(instruction -> instruction instanceof InvokeDynamicInsnNode site
                        && site.bsm.getOwner().equals(Type.getInternalName(ObjectMethods.class))
                        && site.name.equals(name));
    }

    private static void writeEquals(ClassNode owner, MethodNode method) {
        GeneratorAdapter code = emptied(method);
        Type self = Type.getObjectType(owner.name);
        Label unequal = new Label();
        code.loadArg(0);
        code.instanceOf(self);
        code.ifZCmp(GeneratorAdapter.EQ, unequal);
        for (RecordComponentNode component : owner.recordComponents) {
            code.loadThis();
            getBoxed(code, self, component);
            code.loadArg(0);
            code.checkCast(self);
            getBoxed(code, self, component);
            code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
            code.ifZCmp(GeneratorAdapter.EQ, unequal);
        }
        code.push(true);
        code.returnValue();
        code.mark(unequal);
        method.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        code.push(false);
        code.returnValue();
    }

    private static void writeHashCode(ClassNode owner, MethodNode method) {
        GeneratorAdapter code = emptied(method);
        code.push(0);
        for (RecordComponentNode component : owner.recordComponents) {
            code.push(31);
            code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            code.loadThis();
            getBoxed(code, Type.getObjectType(owner.name), component);
            code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
            code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        }
        code.returnValue();
    }

    private static GeneratorAdapter emptied(MethodNode method) {
        method.instructions.clear();
        method.localVariables = null;
        return new GeneratorAdapter(method, method.access, method.name, method.desc);
    }

    private static void getBoxed(GeneratorAdapter code, Type self, RecordComponentNode component) {
        code.getField(self, component.name, Type.getType(component.descriptor));
        code.valueOf(Type.getType(component.descriptor));
    }
}
