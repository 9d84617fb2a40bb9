package org.blockline.itests.architecture;

import aQute.bnd.osgi.Clazz;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An API as lines of the form {@code PACKAGE TYPE: FACT}. The facts are chosen so that a compatible change keeps every
 * line, except those that say what an implementer must write.
 */
final class ApiListing {
    static final String VERSION = " version ";
    static final String DUTY = ": implementers write ";

    private final SortedSet<String> lines = new TreeSet<>();

    SortedSet<String> lines() {
        return lines;
    }

    /** Adds the packages that these bundles export. */
    ApiListing addBundles(List<Built> bundles) throws Exception {
        List<URL> jars = new ArrayList<>();
        for (Built bundle : bundles) {
            jars.add(bundle.file().toUri().toURL());
        }
        try (URLClassLoader loader = new URLClassLoader(jars.toArray(URL[]::new), null)) {
            for (Built bundle : bundles) {
                bundle.exports().forEach((name, attributes) -> lines.add(name + VERSION + attributes.getVersion()));
                for (Clazz type : bundle.classes()) {
                    if (bundle.exports()
                            .containsKey(type.getClassName().getPackageRef().getFQN())) {
                        addType(loader.loadClass(type.getFQN()), isForProviders(type));
                    }
                }
            }
        }
        return this;
    }

    /** The annotation is not kept for reflection. */
    private static boolean isForProviders(Clazz type) {
        return type.annotations().stream().anyMatch(name -> name.getFQN().endsWith("ProviderType"));
    }

    ApiListing addType(Class<?> type, boolean forProviders) throws IllegalAccessException {
        if (!isVisible(type)) {
            return this;
        }
        String name = type.getPackageName() + " "
                + type.getName().substring(type.getPackageName().length() + 1);
        boolean open = !forProviders && !Modifier.isFinal(type.getModifiers()) && !type.isSealed();
        List<String> facts = new ArrayList<>(List.of(kind(type)));
        if (open) {
            facts.add("may be implemented");
        }
        for (Class<?> source : withSupertypes(type)) {
            supertypes(source).forEach(supertype -> facts.add("is a " + supertype.getTypeName()));
            facts.addAll(members(source));
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor.getModifiers())) {
                facts.add(signature(constructor));
            }
        }
        facts.forEach(fact -> lines.add(name + ": " + shortened(fact)));
        if (open) {
            duties(type).forEach(method -> lines.add(name + DUTY + shortened(signature(method))));
        }
        return this;
    }

    private static String kind(Class<?> type) {
        if (type.isRecord()) {
            return "record of "
                    + joined(
                            type.getRecordComponents(),
                            part -> part.getGenericType().getTypeName() + " " + part.getName());
        }
        String kind = Modifier.isAbstract(type.getModifiers()) ? "abstract class" : "class";
        return (type.isInterface() ? "interface" : type.isEnum() ? "enum" : kind) + variables(type.getTypeParameters());
    }

    /** Without the JDK's, whose members change with the JDK. */
    private static List<Class<?>> withSupertypes(Class<?> type) {
        List<Class<?>> all = new ArrayList<>();
        if (type != null && type.getClassLoader() != null) {
            all.add(type);
            all.addAll(withSupertypes(type.getSuperclass()));
            Stream.of(type.getInterfaces()).forEach(supertype -> all.addAll(withSupertypes(supertype)));
        }
        return all;
    }

    private static Stream<Type> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(supertype -> !supertype.equals(Object.class));
    }

    private static List<String> members(Class<?> type) throws IllegalAccessException {
        List<String> members = new ArrayList<>();
        for (Method method : type.getDeclaredMethods()) {
            if (isVisible(method.getModifiers()) && !method.isSynthetic()) {
                members.add(signature(method));
            }
        }
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field.getModifiers())) {
                // The compiler copies such a value into the callers.
                boolean constant = Modifier.isStatic(field.getModifiers())
                        && (field.getType().isPrimitive() || field.getType() == String.class);
                members.add(Modifier.toString(field.getModifiers() & ~Modifier.PUBLIC) + " "
                        + field.getGenericType().getTypeName() + " " + field.getName()
                        + (constant ? " = " + field.get(null) : ""));
            }
        }
        return members;
    }

    private static Stream<Method> duties(Class<?> type) {
        return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isAbstract(method.getModifiers()));
    }

    private static String signature(Executable member) {
        String modifiers = Modifier.toString(member.getModifiers() & (Modifier.STATIC | Modifier.PROTECTED));
        String name = member instanceof Method method
                ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                : "new";
        String parameters = joined(member.getGenericParameterTypes(), Type::getTypeName);
        String thrown = joined(member.getGenericExceptionTypes(), Type::getTypeName);
        return (modifiers + variables(member.getTypeParameters()) + " " + name).strip()
                + "(" + (member.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : " <" + joined(variables, one -> one + " extends " + joined(one.getBounds(), Type::getTypeName)) + ">";
    }

    private static <T> String joined(T[] parts, Function<T, String> spelling) {
        return Stream.of(parts).map(spelling).collect(Collectors.joining(", "));
    }

    private static String shortened(String fact) {
        return fact.replace(Built.PREFIX, "").replace("java.lang.", "");
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
