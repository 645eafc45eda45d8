package org.heartwood.core.study;

import java.util.Arrays;
import java.util.Optional;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/** A and Qs/Qp of packaging materials, from Annex C (version 2.1) of the European Commission's Environmental Footprint method. */
@Internal
public enum RecycledMaterial {
    PAPER(0.2, 0.85),
    /** The annex gives it no quality ratio. */
    WOOD_PALLET(0.8, 1),
    STEEL(0.2, 1),
    ALUMINIUM(0.2, 1),
    PET(0.5, 0.9),
    PP(0.5, 0.9),
    HDPE(0.5, 0.9),
    LDPE_FILM(0.5, 0.75),
    GLASS(0.2, 1),
    OTHER_MATERIAL(0.5, 1);

    private final double allocation;
    private final double quality;

    RecycledMaterial(double allocation, double quality) {
        this.allocation = allocation;
        this.quality = quality;
    }

    static String[] keys() {
        RecycledMaterial[] all = values();
        String[] keys = new String[all.length];
        for (int i = 0; i < all.length; i++) {
            keys[i] = Keys.of(all[i]);
        }
        return keys;
    }

    /** The one that the line chooses, else the one that its material is by name. */
    public static RecycledMaterial of(Entry line) {
        return named(line.get(line.has(Field.CFF_MATERIAL) ? Field.CFF_MATERIAL : Field.MATERIAL))
                .orElse(OTHER_MATERIAL);
    }

    private static Optional<RecycledMaterial> named(String name) {
        return name.isEmpty()
                ? Optional.empty()
                : Arrays.stream(values())
                        .filter(each ->
                                Names.spellings(Keys.of(each), each.label()).contains(Names.keyword(name)))
                        .findFirst();
    }

    /** A. */
    public double allocation() {
        return allocation;
    }

    /** Qs/Qp. */
    public double quality() {
        return quality;
    }

    public Message label() {
        return Field.CFF_MATERIAL.choiceLabel(Keys.of(this));
    }
}
