package org.heartwood.core.factor;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/**
 * Where a factor comes from.
 *
 * @param year of the data, else of the publication that they come from, and never of one that only quotes them; 0 if unknown
 * @param region an ISO 3166 code, a grid such as CN-East, or GLO
 * @param table the table or clause that prints it, or an {@link EpdCitation}
 * @param printed the value as printed, which an erratum may correct
 * @param caution why it should be used with care, or empty text
 * @param errata the codes of the readings that it rests on
 * @param study present if the factor is the product of one of the user's studies
 */
public record Provenance(
        String libraryVersion,
        Kind kind,
        int year,
        String region,
        Message.Bilingual source,
        String table,
        String printed,
        Message.Bilingual caution,
        List<String> errata,
        Optional<SourceStudy> study) {

    /** What a factor covers. */
    public enum Kind {
        LIFE_CYCLE,
        /** The CO2 of generation or combustion alone. */
        CO2_ONLY,
        /** A direct release, in CO2e. */
        DIRECT,
        /** Its table does not say. */
        UNSTATED,
        /** No emission factor: a property or a constant. */
        PROPERTY;

        public Message label() {
            return TEXT.get("kind." + Keys.of(this));
        }
    }

    public Provenance {
        errata = List.copyOf(errata);
    }

    /** Of a factor that comes from no study. */
    public Provenance(
            String libraryVersion,
            Kind kind,
            int year,
            String region,
            Message.Bilingual source,
            String table,
            String printed,
            Message.Bilingual caution,
            List<String> errata) {
        this(libraryVersion, kind, year, region, source, table, printed, caution, errata, Optional.empty());
    }

    /** The source, with its table, year and region. */
    public Message citation() {
        return TEXT.get(
                "citation",
                source,
                Stream.of(table, year == 0 ? "" : String.valueOf(year), region)
                        .filter(part -> !part.isEmpty())
                        .toList());
    }
}
