package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.library.LibraryBuilder;
import org.heartwood.core.result.Place;
import org.heartwood.core.text.Message;
import org.heartwood.io.sheet.internal.FactorUnit.Gas;

/** A factor as a row gives it, before it has been told from the others. */
final class TableFactor {
    /**
     * What a row says besides its values.
     *
     * @param ownId whether the table gives the id
     * @param traits its other cells by heading, which can tell it from a row of the same name
     */
    record Subject(
            String id,
            boolean ownId,
            Message.Bilingual name,
            Map<String, String> traits,
            Optional<Category> category,
            Provenance.Kind kind,
            int year,
            String region,
            String source,
            String caution) {}

    /** The key of CO2 from biomass, which is reported apart from a footprint. */
    static final String BIOGENIC = "CO2 biogenic";

    private static final Pattern BIOMASS = Pattern.compile(
            "(?i)\\bbio(mass|genic|diesel|fuel|gas|energy|ethanol)|\\b(ethanol|wood|landfill gas|bagasse)\\b|生物|木[材屑柴]|沼气|秸秆");

    final Subject subject;
    final FactorBlock block;
    final Place place;
    /** Its value and its unit, as the table writes them. */
    final String typed;

    final String per;
    /** The kg for one unit, of CO2e or of each gas, by the name of its {@link Gas} or the key of a further one. */
    final Map<String, Double> masses = new TreeMap<>();

    final List<Message> cautions = new ArrayList<>();
    String id;
    /** What is added to its name. */
    String qualifier = "";

    TableFactor(Subject subject, FactorBlock block, Place place, String typed, String per) {
        this.typed = typed;
        this.subject = subject;
        this.block = block;
        this.place = place;
        this.per = per;
        id = subject.id;
    }

    boolean isByGas() {
        return !has(Gas.CO2E) && !has(Gas.PART);
    }

    boolean has(Gas gas) {
        return masses.containsKey(gas.name());
    }

    LibraryBuilder.Given given() {
        boolean dioxideOnly = masses.keySet().equals(Set.of(Gas.CO2.name()));
        boolean split = isByGas() && !dioxideOnly;
        List<Message> all = new ArrayList<>(cautions);
        if (masses.containsKey(BIOGENIC)) {
            all.add(TEXT.get("factors.outside"));
        } else if (has(Gas.PART)) {
            all.add(TEXT.get("factors.part"));
        } else if (dioxideOnly) {
            all.add(TEXT.get("factors.co2-only"));
        } else if (split && !has(Gas.CO2)) {
            all.add(TEXT.get("factors.no-co2", List.copyOf(masses.keySet())));
        }
        if (has(Gas.CO2) && BIOMASS.matcher(subject.name.en()).find()) {
            all.add(TEXT.get("factors.biogenic"));
        }
        if (!subject.caution.isEmpty()) {
            all.add(Message.of(subject.caution));
        }
        return new LibraryBuilder.Given(
                id,
                new Message.Bilingual(subject.name.zh() + qualifier, subject.name.en() + qualifier),
                subject.category,
                split ? Double.NaN : masses.values().iterator().next(),
                PerUnit.of(per).singular(),
                dioxideOnly ? Provenance.Kind.CO2_ONLY : subject.kind,
                subject.year,
                subject.region,
                subject.source,
                locale -> all.stream()
                        .map(caution -> caution.in(locale))
                        .collect(Collectors.joining(Message.isChinese(locale) ? "" : " ")),
                split ? masses : Map.of());
    }
}
