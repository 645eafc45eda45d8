package org.heartwood.core.internal.study;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.RecycledMaterial;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/** The components of waste in Table 2.4 of the 2006 IPCC Guidelines, volume 5. All values are in percent. */
public enum WasteMaterial {
    WOOD(85, 50, 0, 43),
    PAPER(90, 46, 1, 40),
    TEXTILES(80, 50, 20, 24),
    RUBBER_AND_LEATHER(84, 67, 20, 39),
    PLASTICS(100, 75, 100, 0);

    /** The other materials that routes know by name. They neither decay nor burn, and so have no constants. */
    public static final List<RecycledMaterial> INERT =
            List.of(RecycledMaterial.STEEL, RecycledMaterial.ALUMINIUM, RecycledMaterial.GLASS);

    /** Of the wet mass. */
    public final int dryMatter;
    /** Of the dry mass. */
    public final int carbon;
    /** Of the carbon. The table gives none for wood. */
    public final int fossil;
    /** Degradable organic carbon, of the wet mass. The table gives none for plastics. */
    public final int degradable;

    WasteMaterial(int dryMatter, int carbon, int fossil, int degradable) {
        this.dryMatter = dryMatter;
        this.carbon = carbon;
        this.fossil = fossil;
        this.degradable = degradable;
    }

    /** By its key, or its name in either language. */
    public static Optional<WasteMaterial> named(String name) {
        String keyword = Names.keyword(name);
        return Arrays.stream(values())
                .filter(each -> Names.spellings(Keys.of(each), each.label()).contains(keyword))
                .findFirst();
    }

    /** Equal for two names of one material, be it one of these or any other. */
    public static String key(String name) {
        return named(name).map(Keys::of).or(() -> inert(name).map(Keys::of)).orElseGet(() -> Names.key(name));
    }

    /** By its key, or its name in either language. 钢材 is 钢 as a material. */
    public static Optional<RecycledMaterial> inert(String name) {
        String keyword = Names.keyword(name.strip().replaceFirst("材$", ""));
        return INERT.stream()
                .filter(each -> Names.spellings(Keys.of(each), each.label()).contains(keyword))
                .findFirst();
    }

    /** By the material that a line states, or that it has chosen for the CFF. */
    public static Optional<WasteMaterial> of(Entry goods) {
        return switch (RecycledMaterial.of(goods)) {
            case PAPER -> Optional.of(PAPER);
            case WOOD_PALLET -> Optional.of(WOOD);
            case PET, PP, HDPE, LDPE_FILM -> Optional.of(PLASTICS);
            default -> named(goods.get(Field.MATERIAL));
        };
    }

    public Message label() {
        return TEXT.get("waste-material." + Keys.of(this));
    }

    public boolean hasBiomass() {
        return fossil < 100;
    }
}
