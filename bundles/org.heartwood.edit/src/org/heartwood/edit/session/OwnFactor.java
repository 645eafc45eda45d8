package org.heartwood.edit.session;

import static org.heartwood.edit.session.SessionMessages.TEXT;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.library.OwnFactors;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Ratio;

/**
 * A factor of the user's own as it is typed, with the provenance that a verifier will ask for.
 *
 * @param id of the factor that it replaces; empty for a new one
 */
public record OwnFactor(
        Optional<String> id,
        String nameZh,
        String nameEn,
        Category category,
        String value,
        String unit,
        Provenance.Kind kind,
        String source,
        String year,
        String region) {
    public static final OwnFactor BLANK = new OwnFactor(
            Optional.empty(), "", "", Category.MATERIAL, "", "kgCO2e/kg", Provenance.Kind.LIFE_CYCLE, "", "", "CN");

    public static OwnFactor of(Factor factor) {
        Provenance from = factor.provenance();
        return new OwnFactor(
                Optional.of(factor.id()),
                factor.name().zh(),
                factor.name().en(),
                factor.category(),
                String.valueOf(factor.value()),
                factor.unit(),
                from.kind(),
                from.source().en(),
                String.valueOf(from.year()),
                from.region());
    }

    /** The first thing that must be mended. The user's own library is read with the catalog, so this reads no file. */
    public Optional<Message> objection(Catalog catalog) {
        if (name().en().isEmpty()) {
            return Optional.of(TEXT.get("own.no-name"));
        }
        if (id.isEmpty()
                && catalog.library(OwnFactors.ID)
                        .filter(own -> !own.matching(key()).isEmpty())
                        .isPresent()) {
            return Optional.of(TEXT.get("own.taken"));
        }
        if (!value.matches("-?\\d{0,15}\\.?\\d+([eE][-+]?\\d\\d?)?")) {
            return Optional.of(TEXT.get("own.no-value"));
        }
        if (Ratio.parse(unit).filter(ratio -> ratio.of().is(Dimension.MASS)).isEmpty()) {
            return Optional.of(TEXT.get("own.no-unit"));
        }
        if (source.isEmpty() || !year.matches("[12]\\d{3}")) {
            return Optional.of(TEXT.get("own.no-source"));
        }
        return Optional.empty();
    }

    /** Says whether it was stored. If not, the user has been told why. */
    public boolean store(Workspace workspace) {
        return workspace.changeLibraries(() -> {
            Optional<Message> objection = objection(workspace.readCatalog());
            if (objection.isPresent()) {
                throw new InputException(objection.get());
            }
            workspace.installation().ownFactors().put(factor(), false);
        });
    }

    public static boolean remove(Workspace workspace, Factor factor) {
        return workspace.changeLibraries(
                () -> workspace.installation().ownFactors().put(factor, true));
    }

    /** A name in one language serves for both. */
    private Message.Bilingual name() {
        return new Message.Bilingual(nameZh.isEmpty() ? nameEn : nameZh, nameEn.isEmpty() ? nameZh : nameEn);
    }

    private String key() {
        return id.orElseGet(() -> Names.key(name().en().replaceAll("[^\\p{L}\\p{N}]+", "-")));
    }

    private Factor factor() {
        var provenance = new Provenance(
                "",
                kind,
                Integer.parseInt(year),
                region,
                new Message.Bilingual(source, source),
                "",
                "",
                new Message.Bilingual("", ""),
                List.of());
        return new Factor(
                OwnFactors.ID, key(), category, name(), Double.parseDouble(value), unit, null, Map.of(), provenance);
    }
}
