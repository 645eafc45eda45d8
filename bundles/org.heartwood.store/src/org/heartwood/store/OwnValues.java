package org.heartwood.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.packed.PackedValues;
import org.heartwood.core.study.Field;
import org.heartwood.model.Element;
import org.heartwood.model.ModelFactory;
import org.heartwood.model.ModelPackage;
import org.heartwood.model.PluginValue;
import org.heartwood.model.ProcessGroup;
import org.heartwood.model.UnitProcess;
import org.heartwood.model.file.Packed;

/** What an element holds itself, as text, found by each {@link Field#path}. Parts such as a factor choice exist only while in use. */
final class OwnValues {
    private static final Map<EClass, Map<Field, List<EStructuralFeature>>> PATHS = new ConcurrentHashMap<>();

    private static final Pattern UNSTORABLE =
            Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\uFFFE\\uFFFF]");
    private static final Selection ALL = new Selection(EnumSet.allOf(Field.class));

    /** A class's paths as a tree, so that a part that is absent rules out all its fields at once. */
    private record Branch(EStructuralFeature feature, Field[] fields, Branch[] below) {
        /** The branches of paths that agree up to a depth. */
        static Branch[] of(Map<Field, List<EStructuralFeature>> paths, int depth) {
            Map<EStructuralFeature, Map<Field, List<EStructuralFeature>>> groups = new LinkedHashMap<>();
            paths.forEach((field, path) -> {
                if (path.size() > depth) {
                    groups.computeIfAbsent(path.get(depth), key -> new EnumMap<>(Field.class))
                            .put(field, path);
                }
            });
            List<Branch> branches = new ArrayList<>();
            groups.forEach((feature, own) -> branches.add(new Branch(
                    feature,
                    own.keySet().stream()
                            .filter(field -> own.get(field).size() == depth + 1)
                            .toArray(Field[]::new),
                    of(own, depth + 1))));
            return branches.toArray(Branch[]::new);
        }
    }

    private OwnValues() {}

    /** The fields that the element's class has a place for. */
    static Set<Field> of(Element element) {
        return paths(element).keySet();
    }

    static String get(Element element, Field field) {
        List<EStructuralFeature> path = paths(element).get(field);
        return path == null ? "" : get(element, path);
    }

    /** The fields that are filled in. */
    static Map<Field, String> all(Element element) {
        return ALL.of(element);
    }

    /** Some fields, to be read together from many elements. */
    static final class Selection {
        private final Set<Field> fields;
        private final Map<EClass, Branch[]> trees = new ConcurrentHashMap<>();

        Selection(Set<Field> fields) {
            this.fields = fields;
        }

        /** Those that are filled in. */
        Map<Field, String> of(Element element) {
            Map<Field, String> values = new HashMap<>();
            each(element, values::put);
            return values;
        }

        void each(Element element, BiConsumer<Field, String> action) {
            Branch[] tree = trees.get(element.eClass());
            if (tree == null) {
                Map<Field, List<EStructuralFeature>> own = new EnumMap<>(Field.class);
                own.putAll(paths(element));
                own.keySet().retainAll(fields);
                tree = Branch.of(own, 0);
                trees.put(element.eClass(), tree);
            }
            OwnValues.each(element, tree, action);
        }
    }

    private static void each(EObject owner, Branch[] branches, BiConsumer<Field, String> action) {
        for (Branch branch : branches) {
            if (!owner.eIsSet(branch.feature)) {
                continue;
            }
            Object value = value(owner, branch.feature);
            for (Field field : branch.fields) {
                String text = text(value);
                if (!text.isEmpty()) {
                    action.accept(field, text);
                }
            }
            if (branch.below.length > 0 && value instanceof EObject part) {
                each(part, branch.below, action);
            }
        }
    }

    private static String get(EObject owner, List<EStructuralFeature> path) {
        Object value = owner;
        for (EStructuralFeature feature : path) {
            if (!(value instanceof EObject part) || !part.eIsSet(feature)) {
                return "";
            }
            value = value(part, feature);
        }
        return text(value);
    }

    private static @Nullable Object value(EObject owner, EStructuralFeature feature) {
        if (holdsPluginValues(feature)) {
            return PackedValues.pack(((List<?>) owner.eGet(feature))
                    .stream()
                            .map(PluginValue.class::cast)
                            .map(value -> new PackedValues.Value(
                                    value.getKey(),
                                    Snapshot.text(value.getValue()),
                                    value.isFormula(),
                                    Snapshot.text(value.getUnit()))));
        }
        return Packed.is(feature) ? Packed.get(owner, feature) : owner.eGet(feature);
    }

    private static boolean holdsPluginValues(EStructuralFeature feature) {
        return feature.getEType() == ModelPackage.eINSTANCE.getPluginValue();
    }

    private static PluginValue pluginValue(PackedValues.Value typed) {
        PluginValue value = ModelFactory.eINSTANCE.createPluginValue();
        value.setKey(typed.key());
        value.setValue(typed.text());
        value.setFormula(typed.formula());
        if (!typed.unit().isEmpty()) {
            value.setUnit(typed.unit());
        }
        return value;
    }

    private static String text(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        } else if (value instanceof List<?> values) {
            return values.stream().map(String::valueOf).collect(Collectors.joining(" "));
        }
        if (value instanceof ProcessGroup group) {
            return Groups.path(group);
        }
        return value instanceof Element target ? target.getId() : String.valueOf(value);
    }

    /** Sets a field; "" empties it. {@code byId} finds the output that a provider or product refers to. */
    static void set(Element element, Field field, String value, Function<String, @Nullable Element> byId) {
        List<EStructuralFeature> path = paths(element).get(field);
        if (path == null) {
            throw new IllegalArgumentException(element.eClass().getName() + " has no " + field);
        }
        if (!get(element, path).equals(value)) {
            set(element, path, value, byId);
        }
    }

    private static void set(
            EObject owner, List<EStructuralFeature> path, String value, Function<String, @Nullable Element> byId) {
        EStructuralFeature feature = path.get(0);
        if (path.size() > 1) {
            EObject part = owner.eGet(feature) instanceof EObject existing
                    ? existing
                    : EcoreUtil.create((EClass) feature.getEType());
            set(part, path.subList(1, path.size()), value, byId);
            if (isBlank(part)) {
                owner.eUnset(feature);
            } else if (part.eContainer() == null) {
                owner.eSet(feature, part);
            }
        } else if (value.isEmpty()) {
            owner.eUnset(feature);
        } else if (feature == ModelPackage.eINSTANCE.getUnitProcess_Group()) {
            Groups.set((UnitProcess) owner, value);
        } else if (holdsPluginValues(feature)) {
            owner.eSet(
                    feature,
                    PackedValues.unpack(storable(value)).stream()
                            .map(OwnValues::pluginValue)
                            .toList());
        } else if (Packed.is(feature)) {
            Packed.set(owner, feature, storable(value));
        } else if (feature.getEType() instanceof EDataType type) {
            owner.eSet(
                    feature,
                    feature.isMany()
                            ? Arrays.stream(value.split(" "))
                                    .map(one -> EcoreUtil.createFromString(type, one))
                                    .toList()
                            : EcoreUtil.createFromString(type, storable(value)));
        } else {
            owner.eSet(feature, byId.apply(value));
        }
    }

    private static boolean isBlank(EObject part) {
        int count = part.eClass().getFeatureCount();
        for (int feature = 0; feature < count; feature++) {
            if (((InternalEObject) part).eIsSet(feature)) {
                return false;
            }
        }
        return true;
    }

    /** XML has no way to hold most control characters; they come in with text pasted from other programs. */
    static String storable(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) >= Character.MIN_SURROGATE) {
                return UNSTORABLE.matcher(text).replaceAll(" ");
            }
        }
        return text;
    }

    private static Map<Field, List<EStructuralFeature>> paths(Element element) {
        return paths(element.eClass());
    }

    private static Map<Field, List<EStructuralFeature>> paths(EClass owner) {
        return PATHS.computeIfAbsent(owner, type -> {
            Map<Field, List<EStructuralFeature>> paths = new EnumMap<>(Field.class);
            for (Field field : Field.values()) {
                Arrays.stream(field.path().split(" "))
                        .flatMap(path -> resolve(type, path).stream())
                        .findFirst()
                        .ifPresent(path -> paths.put(field, path));
            }
            return Collections.unmodifiableMap(paths);
        });
    }

    private static Optional<List<EStructuralFeature>> resolve(EClass root, String path) {
        int colon = path.indexOf(':');
        if (colon > 0
                && !((EClass) ModelPackage.eINSTANCE.getEClassifier(path.substring(0, colon))).isSuperTypeOf(root)) {
            return Optional.empty();
        }
        List<EStructuralFeature> features = new ArrayList<>();
        EClassifier type = root;
        for (String name : path.substring(colon + 1).split("\\.")) {
            EStructuralFeature feature = type instanceof EClass owner ? owner.getEStructuralFeature(name) : null;
            if (feature == null) {
                return Optional.empty();
            }
            features.add(feature);
            type = feature.getEType();
        }
        return Optional.of(features);
    }
}
