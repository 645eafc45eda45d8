package org.heartwood.core.study;

import java.util.Arrays;
import java.util.List;
import org.heartwood.core.annotation.Internal;

/** A group of fields that forms show together. It also says where a field stands in a workbook. */
public enum Section {
    /** The name, the amount and its unit. */
    IDENTITY(Use.COLUMN),
    /** What turns the amount into the activity that a factor is per, such as a distance or a machine's power. */
    ACTIVITY(Use.COLUMN),
    BURDEN(Use.COLUMN),
    SUPPLY(Use.COLUMN),
    LINK(Use.COLUMN),
    /** A trip that is stated by its fuel use. */
    TRIP(Use.COLUMN),
    /** What a bill of materials says of an item. */
    ITEM(Use.COLUMN),
    GREEN_POWER(Use.COLUMN),
    /** What converts a flow's units. */
    PROPERTIES(Use.COLUMN),
    BIOCARBON(Use.COLUMN),
    /** The allocation among a process's outputs. */
    SHARING(Use.COLUMN),
    /** The plant's own values in place of a standard's defaults. */
    MEASURED(Use.COLUMN),
    /** A recycled content, and what becomes of the goods after use. */
    RECYCLING(Use.COLUMN),
    SCOPE(Use.COLUMN),
    MONTHS(Use.COLUMN),
    PROVENANCE(Use.COLUMN),
    /** Where a typed factor comes from, and what it covers. */
    TYPED_FACTOR(Use.COLUMN),
    STOCKS(Use.COLUMN),
    SCORES(Use.COLUMN),
    UNCERTAINTY(Use.COLUMN),
    REMARK(Use.COLUMN),
    METHOD(Use.SETTING),
    /** The author's account of the choices that a standard leaves to the study. */
    CHOICES(Use.DISCLOSURE),
    PERIOD(Use.DISCLOSURE),
    COMPANY(Use.DISCLOSURE),
    DESCRIPTION(Use.DISCLOSURE),
    /** Asked for only where the standard's report has it. */
    REPORT(Use.DISCLOSURE),
    /** Who issues and signs the report, and when. */
    ISSUE(Use.DISCLOSURE),
    /** What the author makes of the report's advice. It is edited beside the report alone. */
    ADVICE(Use.DISCLOSURE),
    /** Each of these holds the values of many {@link PluginField}s, which forms and sheets show in its place. */
    PLUGINS(Use.SETTING);

    private enum Use {
        COLUMN,
        SETTING,
        DISCLOSURE
    }

    private final Use use;

    Section(Use use) {
        this.use = use;
    }

    /** In the order of their declaration. */
    public List<Field> fields() {
        return Arrays.stream(Field.values())
                .filter(field -> field.section() == this)
                .toList();
    }

    /** Whether its fields are columns of the inventory sheet. The others are rows of the study's worksheet. */
    public boolean isInventory() {
        return use == Use.COLUMN;
    }

    /** Whether its fields tell a reader about the study, rather than set what is calculated. */
    @Internal
    public boolean isDisclosure() {
        return use == Use.DISCLOSURE;
    }
}
