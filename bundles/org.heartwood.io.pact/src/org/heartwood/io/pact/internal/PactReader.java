package org.heartwood.io.pact.internal;

import static org.heartwood.io.pact.internal.Pact.TEXT;

import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.Xml;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.LibraryBuilder;
import org.heartwood.core.library.LibraryReader;
import org.heartwood.core.text.Message;

/** Reads suppliers' footprints as factors: one footprint, a list of them, or an API's answer; of version 3 or 2. */
public final class PactReader implements LibraryReader {
    @Override
    public Message format() {
        return Message.of("PACT");
    }

    private static List<String> documents(Container files) {
        return files.names().stream()
                .filter(name -> name.matches("(?i).*\\.json"))
                .toList();
    }

    @Override
    public boolean accepts(Container files) throws InputException {
        for (String name : documents(files).stream().limit(20).toList()) {
            if (new String(files.bytes(name), StandardCharsets.ISO_8859_1)
                    .replace("\0", "")
                    .contains("\"pcf\"")) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void read(Container files, LibraryBuilder library) {
        library.readEach(documents(files), (file, into) -> {
            JsonNode root;
            try {
                root = Pact.JSON.readTree(files.bytes(file));
            } catch (StreamConstraintsException e) {
                throw new InputException(Limit.DEPTH.refusal(file));
            } catch (IOException e) {
                throw new InputException(TEXT.get("damaged", file));
            }
            JsonNode data = root.has("data") ? root.path("data") : root;
            (data.isArray() ? data : List.of(data)).forEach(footprint -> add(file, footprint, into));
        });
    }

    private static void add(String file, JsonNode footprint, LibraryBuilder library) {
        JsonNode pcf = footprint.path("pcf");
        String id = footprint.path("id").asText();
        String name = footprint.path("productNameCompany").asText(id) + " | "
                + footprint.path("companyName").asText();
        // Version 3 states a value for the whole declared amount, and version 2 for one unit.
        boolean third = pcf.has("pcfExcludingBiogenicUptake");
        double amount = third ? number(pcf, "declaredUnitAmount") : 1;
        double value = number(pcf, third ? "pcfExcludingBiogenicUptake" : "pCfExcludingBiogenic") / amount;
        String unit =
                pcf.path(third ? "declaredUnitOfMeasurement" : "declaredUnit").asText();
        if (!Double.isFinite(value) || amount <= 0 || unit.isEmpty() || id.isEmpty()) {
            library.skip(file + ": " + name, TEXT.get("no-footprint"));
            return;
        }
        List<Message> cautions = new ArrayList<>();
        if (footprint.path("status").asText().equals("Deprecated")) {
            cautions.add(TEXT.get("caution.deprecated"));
        }
        String end = footprint.path("validityPeriodEnd").asText();
        if (end.matches("\\d{4}-\\d\\d-\\d\\d.*")
                && end.compareTo(LocalDate.now().toString()) < 0) {
            cautions.add(TEXT.get("caution.expired", end.substring(0, 10)));
        }
        if (!pcf.path("packagingEmissionsIncluded").asBoolean(true)) {
            cautions.add(TEXT.get("caution.packaging"));
        }
        library.add(new LibraryBuilder.Given(
                id,
                new Message.Bilingual(name, name),
                Optional.empty(),
                value,
                Pact.UNITS.getOrDefault(unit, unit),
                Provenance.Kind.LIFE_CYCLE,
                DataSet.year(pcf.path("referencePeriodStart").asText()),
                pcf.path("geographyCountrySubdivision")
                        .asText(pcf.path("geographyCountry")
                                .asText(pcf.path("geographyRegionOrSubregion").asText())),
                footprint.path("companyName").asText() + ", PACT " + id,
                locale -> cautions.stream().map(caution -> caution.in(locale)).collect(Collectors.joining(" "))));
    }

    private static double number(JsonNode pcf, String field) {
        return Xml.number(pcf.path(field).asText());
    }
}
