package org.heartwood.edit.session;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.range.ProductName;
import org.heartwood.core.range.ProductRange;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;

/** The names of a study's products. The window asks at each edit, and most edits change only an amount or a factor, which names none. */
final class ProductNames {
    private @Nullable Inventory known;
    private Map<String, ProductName> names = Map.of();

    Map<String, ProductName> of(Inventory study) {
        Inventory before = known;
        if (before == null || !hasSameProducts(before, study)) {
            var range = new ProductRange(study.in(null));
            Map<String, ProductName> found = new LinkedHashMap<>();
            range.products().forEach(product -> found.put(product.id(), range.name(product)));
            names = Collections.unmodifiableMap(found);
        }
        known = study;
        return names;
    }

    private static boolean hasSameProducts(Inventory one, Inventory other) {
        return one.study().equals(other.study())
                && one.furtherProducts().equals(other.furtherProducts())
                && match(one.processes(), other.processes(), ProductNames::hasSameLinks);
    }

    private static boolean hasSameLinks(ProcessEntry one, ProcessEntry other) {
        return one.entry().equals(other.entry())
                && one.outputs().equals(other.outputs())
                && match(one.lines(), other.lines(), (line, next) -> bare(line).equals(bare(next)));
    }

    private static Entry bare(Entry line) {
        return line.with(Field.AMOUNT, "").with(Field.FACTOR, "");
    }

    /** A snapshot keeps the records that an edit has not touched, so most are passed by identity. */
    private static <T extends @NonNull Object> boolean match(List<T> ones, List<T> others, BiPredicate<T, T> alike) {
        if (ones.size() != others.size()) {
            return false;
        }
        for (int i = 0; i < ones.size(); i++) {
            if (ones.get(i) != others.get(i) && !alike.test(ones.get(i), others.get(i))) {
                return false;
            }
        }
        return true;
    }
}
