package org.heartwood.standard.tsnr001.internal;

import static org.heartwood.standard.tsnr001.internal.WoodProducts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.standard.Outline.Content;
import org.heartwood.core.standard.OutlineBuilder;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;

/** The standard has no template. The chapters are the items of clause 6, and the product's description is annex A. */
final class WoodReport {
    private WoodReport() {}

    static Outline outline() {
        OutlineBuilder report = new OutlineBuilder(TEXT, Field.REPORT_NUMBER)
                .group(TEXT.get("group.A"), terms("A"), Stage.MATERIALS)
                .group(TEXT.get("group.B"), terms("B"), Stage.PRODUCTION)
                .group(TEXT.get("group.C"), terms("C"), Stage.INBOUND, Stage.DISTRIBUTION)
                .chapter("producer")
                .facts(Field.PRODUCER, Field.ADDRESS, Field.CONTACT, Field.PROFILE)
                .optionalFacts(Field.SITE, Field.PHONE)
                .chapter("product")
                .facts(Field.PRODUCER, Field.PRODUCT, Field.MODEL, Field.SPECIFICATION)
                .optionalFacts(Field.UNIT_MASS, Field.DENSITY)
                .facts(Field.MATERIALS)
                .optionalFacts(Field.INTRODUCTION, Field.TECHNOLOGY, Field.PERFORMANCE, Field.PICTURE)
                .add(additions())
                .chapter("scope")
                .section("goal")
                .text(Field.GOAL)
                .add(Content.METHOD)
                .section("period", Content.PERIOD)
                .section("unit", Content.UNIT)
                .section("boundary", Content.BOUNDARY, sentence("boundary"))
                .add(new Outline.Where(Logs::countAsZero, sentence("logs")))
                .section("cut-off", Content.CUT_OFF_RULE, sentence("cut-off"))
                .chapter("inventory")
                .section("sources", Content.DATA_SOURCES)
                .optionalText(Field.DATA_COLLECTION)
                .optionalText(Field.FACTOR_REASON)
                .section("allocation", Content.ALLOCATION)
                .optionalText(Field.ALLOCATION_REASON)
                .section("lines", Content.INVENTORY)
                .section("quality", Content.DATA_QUALITY)
                .chapter("calculation")
                .section("category", Content.IMPACT);
        WoodFormulas.materials(report.section("materials"));
        WoodFormulas.production(report.add(items("A")).section("production"));
        WoodFormulas.transport(report.add(items("B")).section("transport"));
        WoodFormulas.storage(report.add(items("C")).section("storage"));
        WoodFormulas.footprint(report.add(Content.STORAGE).section("terms"));
        return report.add(sums())
                .section("results", Content.RESULTS)
                .chapter("additional")
                .text(Field.ADDITIONAL)
                .chapter("comparison")
                .optionalText(Field.COMPARISON)
                .add(Content.VARIANTS)
                .chapter("interpretation")
                .limitsAndImprovements()
                .analyses()
                .annexes()
                .build();
    }

    private static List<String> terms(String group) {
        return Term.in(group).stream().map(Term::name).toList();
    }

    private static Outline.Sentence sentence(String key) {
        return new Outline.Sentence(TEXT.get("sentence." + key));
    }

    private static Outline.Form additions() {
        return new Outline.Form(
                TEXT.get("additions"),
                line -> line.counted() && line.activity().isOwn(EntryType.AUXILIARY, EntryType.PACKAGING),
                List.of(
                        new Outline.Column(
                                TEXT.get("additions.kind"),
                                false,
                                line -> TEXT.get(
                                        "additions." + line.line().type().key())),
                        new Outline.Column(
                                Field.NAME.label(),
                                false,
                                line -> line.activity().label()),
                        new Outline.Column(TEXT.get("additions.amount"), true, LineResult::describeActivity)));
    }

    /** Which term of a group each figure counts in. The stages do not tell, since C4 and C5 arise in production. */
    private static Outline.Form items(String group) {
        return new Outline.Form(
                TEXT.get("items." + group),
                line -> line.counted()
                        && line.activityData() != 0
                        && line.term().startsWith(group),
                List.of(
                        new Outline.Column(
                                TEXT.get("items.term"),
                                false,
                                line -> Message.of(Term.valueOf(line.term()).symbol())),
                        new Outline.Column(
                                TEXT.get("items.name"),
                                false,
                                line -> line.activity().label()),
                        new Outline.Column(TEXT.get("items.activity"), true, LineResult::describeActivity),
                        new Outline.Column(TEXT.get("items.factor"), true, LineResult::describeFactor),
                        new Outline.Column(
                                TEXT.get("items.value"), true, line -> Message.of(Numbers.rounded(line.gross())))));
    }

    /** Formulas (4), (12), (19) and (22). */
    private static Outline.Sums sums() {
        List<Outline.Sum> rows = new ArrayList<>();
        for (String group : List.of("A", "B", "C")) {
            Term.in(group)
                    .forEach(term -> rows.add(
                            Outline.Sum.ofTerms(term.symbol(), TEXT.get("term." + term), false, List.of(term.name()))));
            rows.add(Outline.Sum.ofTerms(group, TEXT.get("sum." + group), true, terms(group)));
        }
        rows.add(new Outline.Sum(
                "A + B + C", TEXT.get("sum.gross"), true, figures -> OptionalDouble.of(figures.gross())));
        rows.add(new Outline.Sum(
                "D = D_{1}",
                TEXT.get("term.D1"),
                true,
                figures -> figures.memos(Activity.Part.BENEFIT).isEmpty()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(figures.storageBenefit())));
        rows.add(new Outline.Sum(
                "P = A + B + C − D",
                TEXT.get("sum.P"),
                true,
                figures -> OptionalDouble.of(figures.gross() - figures.storageBenefit())));
        return new Outline.Sums(TEXT.get("sums"), rows);
    }
}
