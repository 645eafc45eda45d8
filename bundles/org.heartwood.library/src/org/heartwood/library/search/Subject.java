package org.heartwood.library.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.core.factor.Category;
import org.heartwood.core.text.Message;

/**
 * Something that the trade has words for: a row of {@code subjects.csv}. A library's own {@code subjects.csv} says which of its entries are factors for it.
 *
 * @param parent what it is a kind of, or is usually made of
 * @param proxies the subjects whose factors may stand in for it
 * @param gap the key of the message that says what those leave out
 * @param making the same for a part that is made of it; empty if its factor covers such a part
 */
record Subject(
        String id,
        Category category,
        Kind kind,
        Optional<Subject> parent,
        Message name,
        List<String> proxies,
        String gap,
        String making) {
    /** Any worked piece. */
    static final String PART = "part";

    /** Granules, ingots and the like, which are the material itself. */
    static final String STOCK = "stock";

    enum Kind {
        /** Steel, polypropylene. */
        MATERIAL,
        /** A tube or a screw, which may be of any material. Its parent is the usual one. */
        SHAPE,
        /** Paint or plywood, which is not merely a piece of the material that is named with it. */
        ARTICLE,
        /** Recycled, galvanised: it counts only in a combination. */
        QUALIFIER,
        /** Plating: what is bought if a name ends with it, and otherwise only said of a part. */
        SERVICE,
        /** Where waste goes. */
        ROUTE
    }

    /** Itself, then its parent, and so on. */
    Stream<Subject> lineage() {
        return Stream.concat(Stream.of(this), parent.stream().flatMap(Subject::lineage));
    }

    boolean isA(Subject other) {
        return id.equals(other.id) || parent.filter(above -> above.isA(other)).isPresent();
    }

    boolean isKinOf(Subject other) {
        return isA(other) || other.isA(this);
    }

    /** A shape with no usual material, such as a sheet, says nothing by itself. */
    boolean isBareShape() {
        return kind == Kind.SHAPE && parent.isEmpty();
    }

    /** Whether it names a thing, as opposed to what a thing is made of or what it is like. */
    boolean isThing() {
        return kind == Kind.ARTICLE || kind == Kind.SHAPE && parent.isPresent();
    }
}
