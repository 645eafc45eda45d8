package org.heartwood.io.pact.internal;

import static org.heartwood.io.pact.internal.Pact.TEXT;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heartwood.core.InputException;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;

/**
 * The URNs of a study's company and product. PACT's own form is {@code urn:pact:ISSUER:TYPE:ID}, where the issuer is a
 * domain name. With no issuer to name, an id is a UUID that is derived from the names, so that every export repeats it.
 */
record Identifiers(Entry study, String company) {
    /** The key of the field that plugin.xml declares. */
    static final String GTIN = "org.heartwood.io.pact.gtin";

    /** The State Administration for Market Regulation gives a business its unified social credit code. */
    private static final String REGISTRAR = "samr.gov.cn";

    private static final Pattern DOMAIN =
            Pattern.compile("^(?:https?://)?(?:www\\.)?([a-z0-9-]+(?:\\.[a-z0-9-]+)+)(?:[/:?#]|$)");

    String companyId() {
        return study.has(Field.CREDIT_CODE)
                ? urn(REGISTRAR, "uscc", study.get(Field.CREDIT_CODE))
                : issuer().map(domain -> urn(domain, "company-id", company)).orElseGet(() -> uuid(company));
    }

    String productId(String name) {
        String id = study.has(Field.MODEL) ? study.get(Field.MODEL) : name;
        return issuer().map(domain -> urn(domain, "product-id", id)).orElseGet(() -> uuid(company + "\n" + id));
    }

    /** In the form of PACT's examples of product ids. GS1's check digit makes the sum of the digits, weighted 1, 3, 1… from the right, end in 0. */
    static String gtin(String typed) throws InputException {
        String digits = typed.replaceAll("[\\s-]", "");
        int sum = IntStream.range(0, digits.length())
                .map(i -> (digits.charAt(digits.length() - 1 - i) - '0') * (i % 2 == 0 ? 1 : 3))
                .sum();
        if (!digits.matches("\\d{8}|\\d{12,14}") || sum % 10 != 0) {
            throw new InputException(TEXT.get("gtin", typed));
        }
        return "urn:gtin:" + digits;
    }

    private Optional<String> issuer() {
        return DOMAIN.matcher(study.get(Field.WEB_ADDRESS).strip().toLowerCase(Locale.ROOT))
                .results()
                .map(found -> found.group(1))
                .findFirst();
    }

    private static String urn(String issuer, String type, String id) {
        return String.join(
                ":",
                "urn:pact",
                issuer,
                type,
                URLEncoder.encode(id, StandardCharsets.UTF_8).replace("+", "%20"));
    }

    private static String uuid(String name) {
        return "urn:uuid:" + UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8));
    }
}
