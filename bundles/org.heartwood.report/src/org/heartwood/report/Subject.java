package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.heartwood.analysis.Analyses;
import org.heartwood.analysis.Calculations;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.display.Decimals;
import org.heartwood.core.display.Shares;
import org.heartwood.core.display.SystemBoundary;
import org.heartwood.core.range.ProductName;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.standard.StorageRule;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Period;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Positions;
import org.heartwood.report.document.Picture;
import org.heartwood.report.review.Standing;

/** What a report is about, and what its edition keeps secret. It is for one thread at a time. */
public final class Subject {

    private final Calculations calculations;
    private final Analyses analyses;
    private final String variant;
    private final Result result;
    private final Supplier<String> fingerprint;
    private final ProductPicture picture;
    private final Optional<byte[]> logo;
    private final Positions positions;
    private final Set<Secret> secrets;
    private final Outline outline;
    private final Shares shares;
    private final List<LineResult> listed;
    private final Map<String, ProcessEntry> processes = new HashMap<>();
    private final LineNames names;

    private Optional<Boolean> gaps = Optional.empty();

    /**
     * @param calculations of the study and its variants, which the sections share
     * @param variant the name of the one that is reported, or "" for the base
     * @param logo the content of the company's logo, if it is at hand
     * @param positions of the study's diagram
     */
    public Subject(
            Calculations calculations,
            Analyses analyses,
            String variant,
            Result result,
            Supplier<String> fingerprint,
            ProductPicture picture,
            Optional<byte[]> logo,
            Positions positions) {
        this.calculations = calculations;
        this.analyses = analyses;
        this.variant = variant;
        this.result = result;
        this.fingerprint = fingerprint;
        this.picture = picture;
        this.logo = logo;
        this.positions = positions;
        secrets = EnumSet.noneOf(Secret.class);
        outline = result.standard().outline();
        Footprint figures = result.figures();
        shares = Shares.of(figures);
        listed = Stream.concat(
                        figures.contributors().stream(),
                        figures.lines().stream()
                                .filter(line -> line.counted() && line.gross() == 0 && line.activityData() != 0))
                .toList();
        figures.processes().forEach(each -> processes.put(each.process().id(), each.process()));
        names = new LineNames(this, figures.lines());
    }

    /** The same, without what the author has not chosen to show a client. */
    public Subject forTheClient() throws InputException {
        var client = new Subject(calculations, analyses, variant, result, fingerprint, picture, logo, positions);
        client.secrets.addAll(Secret.of(result.inventory().study()));
        client.gaps = Optional.of(hasGaps());
        return client;
    }

    /** Whether a "shall" is broken, or the full report has a gap. Every edition of the report then bears the mark. */
    public boolean isDraft() throws InputException {
        return !result.conforms() || hasGaps();
    }

    /** Of a draft, as part of a sentence. */
    public Message whyADraft() {
        List<Message> reasons = new ArrayList<>();
        if (!result.conforms()) {
            reasons.add(TEXT.get("cover.draft.unmet"));
        }
        if (Standing.of(study()).outdated().isPresent()) {
            reasons.add(TEXT.get("cover.draft.changed"));
        }
        return Draft.clauses(reasons.isEmpty() ? List.of(TEXT.get("cover.draft.gaps")) : reasons);
    }

    /** What the author has still to fill in. It may name lines, so no edition prints it. */
    public List<String> gaps(Locale locale) throws InputException {
        return FullReport.gaps(this, locale);
    }

    private boolean hasGaps() throws InputException {
        if (gaps.isEmpty()) {
            gaps = Optional.of(!gaps(Locale.ENGLISH).isEmpty());
        }
        return gaps.orElseThrow();
    }

    Set<Secret> secrets() {
        return Collections.unmodifiableSet(secrets);
    }

    boolean hides(Secret secret) {
        return secrets.contains(secret);
    }

    boolean hidesAny() {
        return !secrets.isEmpty();
    }

    public Calculations calculations() {
        return calculations;
    }

    public Analyses analyses() {
        return analyses;
    }

    public String variant() {
        return variant;
    }

    public Result result() {
        return result;
    }

    public String fingerprint() {
        return fingerprint.get();
    }

    Optional<Picture.Png> photograph() {
        return picture.decoded();
    }

    Optional<byte[]> logo() {
        return logo;
    }

    Positions positions() {
        return positions;
    }

    Outline outline() {
        return outline;
    }

    ProcessEntry process(String id) {
        return processes.get(id);
    }

    /** How many rows an annex gives. A study too large to be printed whole shows its largest lines. */
    int mostRows() {
        return listed.size() > WorkingsText.MOST_ROWS ? WorkingsText.LARGEST_LINES : WorkingsText.MOST_ROWS;
    }

    public Inventory study() {
        return calculations.study();
    }

    public Catalog catalog() {
        return calculations.catalog();
    }

    public Standard standard() {
        return result.standard();
    }

    public Footprint figures() {
        return result.figures();
    }

    public String get(Field field) {
        return result.inventory().study().get(field);
    }

    /** In kg CO2e per declared unit. All such figures of a report have the same decimals. */
    public String number(double value) {
        return Decimals.part(value, shares);
    }

    /** Of the emissions before credits. */
    Message share(double value) {
        return value > 0 && value <= shares.emissions()
                ? Message.of(Digits.percent(value, shares.emissions()))
                : shares.percent(value);
    }

    /** The declared unit, such as "1 m³". */
    public Message per() {
        return Units.quantity(
                Digits.input(figures().per().value()), figures().per().unit().symbol());
    }

    /** Such as "per m³" or "每件". */
    public Message each() {
        return Units.per(figures().per());
    }

    public Message product() {
        return variant.isEmpty()
                ? Message.of(ProductName.of(result).full())
                : TEXT.get("of-variant", ProductName.of(result).full(), variant);
    }

    /** For a table, whose heading has the unit. */
    public Message footprint() {
        return marked(Message.of(number(result.footprint())));
    }

    Message footprintWithUnit() {
        return marked(Message.of(number(result.footprint()) + " kgCO2e"));
    }

    /** With the mark of an incomplete result after it, if the result is one. */
    Message marked(Message figure) {
        return result.complete() ? figure : TEXT.get("incomplete", figure);
    }

    /** Whether the benefit of storing carbon has been taken off the footprint. */
    boolean isNet() {
        return standard().storage().benefit() == StorageRule.Benefit.NETTED
                && figures().storageBenefit() != 0;
    }

    /** Whether its standard's outline has the content, be it withheld or not. */
    boolean has(Outline.Content content) {
        return outline.items().contains(content);
    }

    /** See {@link SystemBoundary#stages}. */
    public Set<Stage> boundary() {
        return new SystemBoundary(result).stages();
    }

    /** A dash if there are no lines: missing is never zero. */
    String sum(List<LineResult> lines) {
        return lines.isEmpty() ? "-" : number(LineResult.gross(lines));
    }

    /** The standard's own {@code report.KEY}, else the usual words. */
    Message worded(String key, Message usual, Object... arguments) {
        return standard().messages().has("report." + key)
                ? standard().messages().get("report." + key, arguments)
                : usual;
    }

    Message label(Field field) {
        return worded("field." + field.key(), field.heading());
    }

    /** The lines that emit, largest first, and then those that count as nothing, such as power that is claimed to be green. */
    List<LineResult> listed() {
        return listed;
    }

    StageRows stages() {
        return new StageRows(this);
    }

    LineNames names() {
        return names;
    }

    /** Short for {@link LineNames#name}. */
    public Message name(LineResult line) {
        return names.name(line);
    }

    /** The carbon stocks that hold anything. */
    List<LineResult> stocks() {
        return figures().memos(Activity.Part.STOCK).stream()
                .filter(line -> line.value().orElse(1) != 0)
                .toList();
    }

    public Message standardName() {
        return worded(
                "standard",
                TEXT.get("standard", standard().designation(), standard().fullTitle()),
                standard().fullTitle());
    }

    public Optional<Message> period() {
        return Period.of(result.inventory().study())
                .map(period -> TEXT.get("period", Typography.date(period.start()), Typography.date(period.end())));
    }
}
