package fiji.plugin.fsq.build;

import java.lang.invoke.LambdaMetafactory;
import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Gives each lambda a class of its own, which does what that of {@link LambdaMetafactory} would. */
final class LambdaClasses {
    private static final String FACTORY = "of";
    private static final Type OBJECT = Type.getType(Object.class);

    private LambdaClasses() {}

    /** The new classes join the others, which are listed by name. */
    static void replaceIn(ClassNode owner, Map<String, ClassNode> classes) {
        ClassNode nest = owner.nestHostClass == null ? owner : classes.get(owner.nestHostClass);
        int count = 0;
        for (MethodNode method : owner.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode site && "metafactory".equals(site.bsm.getName())) {
                    ClassNode lambda = classOf(site, owner.name + "$$Lambda" + count++, owner.version);
                    // Members of one nest may call each other's private methods.
                    lambda.visitNestHost(nest.name);
                    nest.visitNestMember(lambda.name);
                    classes.put(lambda.name, lambda);
                    method.instructions.set(
                            site, new MethodInsnNode(Opcodes.INVOKESTATIC, lambda.name, FACTORY, site.desc));
                }
            }
        }
    }

    /** The site takes the captured values, and returns the functional interface. */
    private static ClassNode classOf(InvokeDynamicInsnNode site, String name, int version) {
        ClassNode lambda = new ClassNode();
        String[] interfaces = {Type.getReturnType(site.desc).getInternalName()};
        lambda.visit(
                version, Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC, name, null, OBJECT.getInternalName(), interfaces);
        Type self = Type.getObjectType(name);
        Type[] captured = Type.getArgumentTypes(site.desc);
        Method constructor = new Method("<init>", Type.VOID_TYPE, captured);

        GeneratorAdapter code = new GeneratorAdapter(Opcodes.ACC_PRIVATE, constructor, null, null, lambda);
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        for (int i = 0; i < captured.length; i++) {
            lambda.visitField(
                    Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self, field(i), captured[i]);
        }
        code.returnValue();

        code = new GeneratorAdapter(Opcodes.ACC_STATIC, new Method(FACTORY, site.desc), null, null, lambda);
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor);
        code.returnValue();

        addCall(lambda, site, captured);
        return lambda;
    }

    /** The interface's method, which hands the captured values and its own arguments to the lambda's body. */
    private static void addCall(ClassNode lambda, InvokeDynamicInsnNode site, Type[] captured) {
        Type erased = (Type) site.bsmArgs[0];
        Handle body = (Handle) site.bsmArgs[1];
        Type[] given = ((Type) site.bsmArgs[2]).getArgumentTypes();
        Type bodyOwner = Type.getObjectType(body.getOwner());
        boolean constructs = body.getTag() == Opcodes.H_NEWINVOKESPECIAL;
        GeneratorAdapter code = new GeneratorAdapter(
                Opcodes.ACC_PUBLIC, new Method(site.name, erased.getDescriptor()), null, null, lambda);
        if (constructs) {
            code.newInstance(bodyOwner);
            code.dup();
        }
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(Type.getObjectType(lambda.name), field(i), captured[i]);
        }
        Type[] taken = Type.getArgumentTypes(body.getDesc());
        for (int i = 0; i < given.length; i++) {
            code.loadArg(i);
            convert(code, erased.getArgumentTypes()[i], given[i]);
            // Before the body's first parameter comes the object that it is called on.
            int parameter = taken.length - given.length + i;
            if (parameter >= 0) {
                convert(code, given[i], taken[parameter]);
            }
        }
        code.visitMethodInsn(opcode(body), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
        if (erased.getReturnType().getSort() != Type.VOID) {
            convert(code, constructs ? bodyOwner : Type.getReturnType(body.getDesc()), erased.getReturnType());
        }
        code.returnValue();
    }

    private static int opcode(Handle body) {
        return switch (body.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
            case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
            case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
            default -> throw new IllegalArgumentException("No class can stand for a lambda that calls " + body);
        };
    }

    /** Widens, boxes, unboxes or casts the value on top of the stack. */
    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (isPrimitive(from) && isPrimitive(to)) {
            code.cast(from, to);
        } else if (isPrimitive(from)) {
            code.valueOf(from);
        } else if (from.equals(Type.getType(Character.class)) && isPrimitive(to)) {
            // The one box that is no Number.
            code.unbox(Type.CHAR_TYPE);
            code.cast(Type.CHAR_TYPE, to);
        } else if (isPrimitive(to)) {
            code.unbox(to);
        } else if (!from.equals(to)) {
            code.checkCast(to);
        }
    }

    private static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }

    private static String field(int index) {
        return "captured" + index;
    }
}
