package org.heartwood.product.tests;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiHasChangeStatus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.Modifier;

/** What japicmp finds between the public and protected members of two jars. */
final class ApiChanges {
    /** japicmp also reports these where an interface inherits a new abstract method and gives it a default. */
    private static final Set<JApiCompatibilityChangeType> ABSTRACT_ADDED = Set.of(
            JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
            JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE);

    private final List<JApiClass> types;

    ApiChanges(Path earlier, Path later) {
        var options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setNoAnnotations(true);
        types = new JarArchiveComparator(options)
                        .compare(
                                new JApiCmpArchive(earlier.toFile(), "1.0.0"),
                                new JApiCmpArchive(later.toFile(), "1.1.0"))
                        .stream()
                        .filter(ApiChanges::isVisible)
                        .toList();
    }

    private static boolean isVisible(JApiClass type) {
        return Stream.of(
                        type.getAccessModifier().getOldModifier(),
                        type.getAccessModifier().getNewModifier())
                .flatMap(Optional::stream)
                .anyMatch(Set.of(AccessModifier.PUBLIC, AccessModifier.PROTECTED)::contains);
    }

    /** The changes by which a plug-in would no longer link or compile. The constructors of some types are left out. */
    List<String> breaks(Set<String> notConstructed) {
        List<String> breaks = new ArrayList<>();
        for (JApiClass type : types) {
            String name = type.getFullyQualifiedName();
            BiConsumer<String, JApiCompatibility> note = (member, part) -> part.getCompatibilityChanges().stream()
                    .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                    .filter(change -> !ABSTRACT_ADDED.contains(change.getType()) || asksForMore(type))
                    .forEach(change -> breaks.add(name + member + ": " + change.getType()));
            note.accept("", type);
            note.accept("", type.getSuperclass());
            type.getInterfaces().forEach(each -> note.accept(" " + each.getFullyQualifiedName(), each));
            type.getFields().forEach(field -> note.accept("." + field.getName(), field));
            type.getMethods().forEach(method -> note.accept("." + method.getName(), method));
            if (!notConstructed.contains(name)) {
                type.getConstructors().forEach(constructor -> note.accept("", constructor));
            }
        }
        return breaks;
    }

    /** Whether an implementation of the earlier type lacks a method of the later. */
    private static boolean asksForMore(JApiClass type) {
        return type.getOldClass().isPresent()
                && !abstractMethods(type.getOldClass()).containsAll(abstractMethods(type.getNewClass()));
    }

    private static List<String> abstractMethods(Optional<CtClass> type) {
        return type.stream()
                .flatMap(present -> Arrays.stream(present.getMethods()))
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(method -> method.getName() + method.getSignature())
                .toList();
    }

    /** The packages that have gained a type or a member. */
    Set<String> grownPackages() {
        Set<String> packages = new TreeSet<>();
        for (JApiClass type : types) {
            if (Stream.of(
                            List.of(type),
                            type.getInterfaces(),
                            type.getFields(),
                            type.getMethods(),
                            type.getConstructors())
                    .<JApiHasChangeStatus>flatMap(List::stream)
                    .anyMatch(part -> part.getChangeStatus() == JApiChangeStatus.NEW)) {
                packages.add(type.getFullyQualifiedName().replaceFirst("\\.[^.]+$", ""));
            }
        }
        return packages;
    }
}
