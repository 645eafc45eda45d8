package org.heartwood.io.sheet.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.core.study.Field;

/** Finds the product of a bill of materials in the rows above its table, or in the name of its worksheet or file. */
final class BomProduct {
    private static final List<BomRole> CODES = List.of(BomRole.PARENT_CODE, BomRole.PRODUCT_CODE, BomRole.CODE);
    private static final List<BomRole> NAMES = List.of(BomRole.PARENT_NAME, BomRole.PRODUCT_NAME, BomRole.NAME);
    /** SAP labels the product's code "Material". */
    private static final List<BomRole> EITHER = List.of(BomRole.ITEM, BomRole.MATERIAL, BomRole.GROUP);

    private static final Pattern CODE_IN_NAME =
            Pattern.compile("(?<![A-Za-z0-9.-])[A-Za-z]{1,5}[-.]?\\d{2,}[A-Za-z0-9-]*");

    private final Map<BomRole, Titles.Label> labels = new EnumMap<>(BomRole.class);
    private final Titles titles;

    private BomProduct(Titles titles) {
        this.titles = titles;
        for (Titles.Label label : titles.labels()) {
            if (!label.value().isEmpty()) {
                BomRole.of(Heading.of(label.name())).ifPresent(meaning -> labels.putIfAbsent(meaning.role(), label));
            }
        }
    }

    /** What the labels say. Its name and code are blank if they name no product. */
    static Part labelled(Titles titles, Part.Source source, Table.Row otherwise) {
        return new BomProduct(titles).read(source, otherwise);
    }

    private Optional<Titles.Label> label(List<BomRole> roles) {
        return roles.stream().filter(labels::containsKey).map(labels::get).findFirst();
    }

    private String value(List<BomRole> roles) {
        return label(roles).map(Titles.Label::value).orElse("");
    }

    private Part read(Part.Source source, Table.Row otherwise) {
        var product = new Part(
                source,
                label(CODES).or(() -> label(NAMES)).map(Titles.Label::row).orElse(otherwise));
        identify(product);
        product.set(Field.ITEM_SPECIFICATION, value(List.of(BomRole.PARENT_SPECIFICATION, BomRole.SPECIFICATION)));
        product.madeIn = Caption.knownUnit(value(List.of(BomRole.PARENT_UNIT)));
        label(List.of(BomRole.PARENT_AMOUNT, BomRole.DENOMINATOR))
                .flatMap(label -> figure(label, source))
                .ifPresent(base -> {
                    product.base = base.scaled(1);
                    product.madeIn = base.unitOr(product.madeIn);
                });
        label(List.of(BomRole.PARENT_MASS, BomRole.UNIT_MASS))
                .ifPresent(label -> figure(label, source).ifPresent(mass -> {
                    String unit = Caption.of(label.name()).unit();
                    if (mass.unitOr(unit).isEmpty()) {
                        source.sheet().at(label.row()).assumed("factory.kilograms");
                    }
                    mass.in("kg", unit).ifPresent(kilograms -> product.set(Field.UNIT_MASS, kilograms.text()));
                }));
        return product;
    }

    private void identify(Part product) {
        String code = value(CODES);
        String name = value(NAMES);
        String either = value(EITHER);
        if (code.isEmpty() && Part.isCode(either.split("\\s")[0])) {
            code = either;
        } else if (name.isEmpty() && code.isEmpty() && !labels.containsKey(BomRole.MATERIAL)) {
            name = either;
        }
        String[] both = (code.isEmpty() ? name : code).split("\\s+", 2);
        // One label may hold both. A name may begin with a size, such as 1600mm.
        if (both.length == 2
                && Part.isCode(both[0])
                && (name.isEmpty() || code.isEmpty() && Character.isLetter(both[0].charAt(0)))) {
            code = both[0];
            name = both[1].replaceFirst("^[-–:/]\\s*", "");
        }
        // The model's number is what the table of output knows it by.
        String model = titles.labels().stream()
                .filter(label -> Words.has("model-label", label.name())
                        && (label.value().contains("-") || !Words.has("size-label", label.name())))
                .map(Titles.Label::value)
                .filter(value -> Part.isCode(value) && Character.isLetter(value.charAt(0)))
                .findFirst()
                .orElse("");
        if (code.isEmpty()) {
            code = model;
        } else if (!model.equals(code) && !name.contains(model)) {
            name = (name + " " + model).strip();
        }
        product.identify(code, name);
    }

    private static Optional<Figure> figure(Titles.Label label, Part.Source source) {
        var row = new Table.Row(label.row().number(), List.of(label.value().replaceFirst("^[约約≈~]", "")));
        return source.sheet().figure(row, Heading.of(label.name())).filter(figure -> figure.value() > 0);
    }

    /** What a title such as "示例家具有限公司 餐椅 BOM" says but the company and the kind of table; or "". */
    static String inTitles(Titles titles) {
        return Stream.concat(
                        titles.titles().stream(),
                        titles.labels().stream().map(label -> label.name() + " " + label.value()))
                .filter(title -> Words.has("bom-title", title) && !Words.has("bom-label", title))
                .map(BomProduct::rest)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static String rest(String title) {
        var rest = new StringBuilder(Titles.company(title)
                .map(company -> title.replace(company, " "))
                .orElse(title));
        for (String words : List.of("bom-title", "bom-title-rest", "bom-title-rest")) {
            Words.pattern(words)
                    .matcher(Words.simplified(Decimals.narrow(rest.toString())))
                    .results()
                    .forEach(
                            found -> rest.replace(found.start(), found.end(), " ".repeat(found.end() - found.start())));
        }
        String name = rest.toString()
                .replaceAll("[(（]\\s*[)）]", "")
                .replaceAll("[\\s_]+", " ")
                .replaceAll("^[-–—:：· ]+|[-–—:：· ]+$", "");
        return Words.has("blank-name", name) ? "" : name;
    }

    /** Names a product that no label names. Of several bills in a workbook, each has the name of its worksheet. */
    static void name(Part product, Titles titles, boolean alone) {
        FactorySheet sheet = product.source.sheet();
        product.name = Stream.of(
                        inTitles(titles),
                        rest(sheet.name()),
                        alone ? rest(sheet.fileName()) : sheet.name(),
                        sheet.fileName())
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(sheet.source());
        product.code = codeIn(product.name + " " + rest(sheet.name()));
        product.spot().assumed("bom.product-name");
    }

    /** The model's number in a name such as "餐椅 DC-20"; or "". */
    static String codeIn(String name) {
        return CODE_IN_NAME
                .matcher(name)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
    }
}
