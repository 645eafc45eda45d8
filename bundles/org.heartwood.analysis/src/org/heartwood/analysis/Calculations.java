package org.heartwood.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.internal.calculation.Calculation;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;

/** A study's base and variants, each calculated when it is first needed, so that several analyses share them. */
public final class Calculations {
    private final Catalog catalog;
    private final Inventory study;
    private final Map<String, Calculation> done = new HashMap<>();

    /** The study is as {@link Calculator#scoped} gives it. */
    public Calculations(Catalog catalog, Inventory study) {
        this.catalog = catalog;
        this.study = study;
    }

    public Catalog catalog() {
        return catalog;
    }

    public Inventory study() {
        return study;
    }

    /** A blank name means the base. */
    public Result result(String variant, Progress progress) throws InputException {
        return of(variant, progress).result();
    }

    /** The base and each variant, by name. */
    public Map<String, Result> results(Progress progress) throws InputException {
        List<String> names = names();
        Map<String, Result> results = new LinkedHashMap<>();
        for (String name : names) {
            results.put(name, result(name, progress.step(results.size(), names.size())));
        }
        return results;
    }

    List<String> names() {
        List<String> names = new ArrayList<>(List.of(VariantEntry.BASE));
        study.variants().forEach(variant -> names.add(variant.name()));
        return names;
    }

    synchronized Calculation of(String name, Progress progress) throws InputException {
        VariantEntry variant = study.variant(name);
        String key = variant == null ? "" : variant.name();
        if (!done.containsKey(key)) {
            done.put(key, new Calculation(catalog, study, variant, progress));
        }
        return done.get(key);
    }
}
