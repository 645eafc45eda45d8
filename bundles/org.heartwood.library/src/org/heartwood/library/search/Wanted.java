package org.heartwood.library.search;

import org.heartwood.core.factor.Category;
import org.heartwood.core.study.EntryType;

/**
 * A line that needs a factor, in the factory's own words. Any text may be empty.
 *
 * @param specification for waste, its destination, such as 回收 or 危废焚烧
 * @param type a transport line asks for a vehicle, and a waste line for a treatment
 * @param massKnown whether the line can be converted to kg, whatever its unit
 */
public record Wanted(
        String code,
        String name,
        String specification,
        String material,
        EntryType type,
        String unit,
        boolean massKnown) {
    Category category() {
        return Category.of(type);
    }
}
