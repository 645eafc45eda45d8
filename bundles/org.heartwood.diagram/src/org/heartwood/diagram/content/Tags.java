package org.heartwood.diagram.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Keys;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Positions.Group;
import org.heartwood.diagram.Scene.Form;
import org.heartwood.diagram.Scene.Role;
import org.heartwood.diagram.Scene.Tag;
import org.heartwood.diagram.Sizes;

/** The lines that are written in a box instead of being drawn. */
record Tags(ProcessGraph system, Decoration decoration, Wording wording, Folds folds, Positions.View view) {
    /** A line with this share of the emissions is named in its box. */
    private static final double MAJOR = 0.1;

    /** So is one of the largest contributors, in a compact box, from this share. */
    private static final double RANKED = 0.02;

    /** A compact box has no tag for lines that together have less. */
    private static final double SLIGHT = 0.001;

    /** Of a folded group: its utilities, its lines that count in other lanes than its own, and what no edge shows. */
    List<Tag> of(Group group, Stage lane, Form form) {
        List<ProcessEntry> members = folds.members(group);
        List<Tag> tags = new ArrayList<>(utilities(members, form == Form.COMPACT));
        tags.addAll(ranked(members, lane, form));
        Set<String> tagged = new HashSet<>();
        for (List<Rest.Row> rows : Rest.columns(members, lane, decoration).values()) {
            tags.addAll(elsewhere(group.id(), rows, form));
            rows.forEach(row -> tagged.add(row.line().id()));
        }
        tags.addAll(unlinked(group.id(), members, tagged));
        tags.sort(Comparator.comparingInt(this::place));
        return tags;
    }

    /** Its utilities, the lines that have no room in their own lanes, what no edge shows, and the outputs that have no port. */
    List<Tag> of(ProcessEntry process, List<Rest.Share> elsewhere, int ports, Form form) {
        List<Tag> tags = new ArrayList<>(utilities(List.of(process), form == Form.COMPACT));
        tags.addAll(ranked(List.of(process), process.stage(), form));
        elsewhere.stream()
                .filter(Rest.Share::tagged)
                .forEach(share -> tags.addAll(elsewhere(process.id(), share.rest(), form)));
        if (form != Form.EXPANDED) {
            tags.addAll(unlinked(process.id(), List.of(process), Rest.inSatellites(elsewhere)));
        }
        tags.sort(Comparator.comparingInt(this::place));
        int others = process.outputs().size() - ports;
        if (!process.isDownstream() && !process.is(ProcessRole.PLANT) && others > 0) {
            tags.add(new Tag(process.id(), null, wording.text("outputs", others), "", Role.CO_PRODUCT));
        }
        return tags;
    }

    /** Utilities come first, then the major lines from the largest, then the others, and waste last. */
    private int place(Tag tag) {
        List<LineResult> largest = decoration.largest();
        if (!tag.major()) {
            return tag.draws() ? -1 : largest.size() + (tag.role() == Role.WASTE ? 2 : 1);
        }
        return (int) largest.stream()
                .takeWhile(line -> !line.line().id().equals(tag.element()))
                .count();
    }

    /** One tag for each utility that the processes of a box draw on: with its name and the amount, or with its letter. Waste keeps its name. */
    List<Tag> utilities(List<ProcessEntry> members, boolean letters) {
        if (!view.tagsUtilities()) {
            return List.of();
        }
        Map<String, List<Entry>> drawn = new LinkedHashMap<>();
        for (ProcessEntry member : members) {
            for (Entry link : system.links(member)) {
                if (system.drawsOnUtility(member, link)
                        && (members.size() == 1
                                || !folds.key(system.maker(link)).equals(folds.key(member)))) {
                    drawn.computeIfAbsent(link.get(Field.PROVIDER), absent -> new ArrayList<>())
                            .add(link);
                }
            }
        }
        Stream<Tag> tags = drawn.values().stream().map(links -> utility(links, letters));
        Comparator<Tag> wasteLast = Comparator.comparing(tag -> tag.role() == Role.WASTE);
        return tags.sorted(letters ? wasteLast.thenComparing(Tag::name) : wasteLast)
                .toList();
    }

    private Tag utility(List<Entry> links, boolean letter) {
        Entry first = links.get(0);
        Entry output = system.output(first);
        if (system.isTreated(first)) {
            return new Tag(first.id(), folds.key(system.maker(first)), output.name(), wording.drawn(links), Role.WASTE);
        }
        return new Tag(
                first.id(),
                folds.key(system.maker(first)),
                letter ? system.utilities.letter(output) : output.name(),
                letter ? "" : wording.drawn(links),
                links.stream().allMatch(link -> link.has(Field.CUT_OFF)) ? Role.CUT_OFF : Role.PRODUCT);
    }

    /** A compact box names those of its fuels and emissions that are among the largest contributors. */
    private List<Tag> ranked(List<ProcessEntry> members, Stage lane, Form form) {
        if (form != Form.COMPACT || !mayGrow()) {
            return List.of();
        }
        return decoration.largest().stream()
                .filter(line -> line.stage() == lane
                        && !line.line().type().isWaste()
                        && !line.activity().isHaulage()
                        && decoration.shares().fraction(line.gross()) >= RANKED
                        && members.stream()
                                .anyMatch(member ->
                                        member.id().equals(line.process().id())))
                .map(line -> major(line.line(), line.gross()))
                .toList();
    }

    /** In a large study, a box that grew would cost an edit the routing of all links. */
    private boolean mayGrow() {
        return system.processes.size() <= Rest.MOST_PROCESSES;
    }

    private Tag major(Entry line, double value) {
        return new Tag(line.id(), null, line.name(), decoration.figure(value), Role.PRODUCT, true);
    }

    /** For lines of another lane that have no room there: a tag for each major one, and one for the rest with all the haulage. */
    private List<Tag> elsewhere(String owner, List<Rest.Row> rows, Form form) {
        List<Tag> tags = new ArrayList<>();
        List<Rest.Row> others = new ArrayList<>();
        List<Rest.Row> haulage = new ArrayList<>();
        List<Satellite> major = new ArrayList<>();
        for (Rest.Row row : rows) {
            Satellite goods = mayGrow()
                    ? row.satellites().stream()
                            .filter(each -> isMajor(each, form))
                            .findFirst()
                            .orElse(null)
                    : null;
            if (goods == null) {
                others.add(row);
            } else {
                major.add(goods);
                row.satellites().stream()
                        .filter(each -> each != goods)
                        .forEach(each -> haulage.add(Rest.Row.of(List.of(each))));
            }
        }
        major.sort(Comparator.comparingDouble(each -> -LineResult.gross(each.figures())));
        major.forEach(each -> tags.add(major(each.line(), LineResult.gross(each.figures()))));
        String element =
                rows.size() == 1 && major.isEmpty() ? rows.get(0).line().id() : owner;
        if (form == Form.COMPACT
                && mayGrow()
                && !decoration.lacksMostFigures()
                && others.stream().allMatch(Tags::counts)) {
            named(element, others).ifPresent(tags::add);
        } else if (major.isEmpty()) {
            String lone = rows.get(0).line().name();
            // A compact box counts a lone line whose name would take a second line.
            boolean named = rows.size() == 1 && (form != Form.COMPACT || Sizes.isShort(lone));
            tags.add(tag(element, named ? lone : wording.count(rows), rows));
        } else if (!others.isEmpty() || !haulage.isEmpty()) {
            String name = others.isEmpty() ? wording.text("rest.haulage") : wording.text("rest.others", others.size());
            others.addAll(haulage);
            tags.add(tag(element, name, others));
        }
        return tags;
    }

    private static boolean counts(Rest.Row row) {
        return row.satellites().stream().allMatch(each -> each.status() == Status.COUNTED);
    }

    /** The largest of some lines by name, and how many others there are. Their figure is left to the box. */
    private Optional<Tag> named(String element, List<Rest.Row> rows) {
        double size =
                rows.stream().mapToDouble(row -> Math.abs(row.emissions())).sum();
        if (decoration.shares().fraction(size) < SLIGHT) {
            return Optional.empty();
        }
        Rest.Row largest = Collections.max(rows, Comparator.comparingDouble(row -> Math.abs(row.emissions())));
        String name = largest.satellites().get(0).haulage()
                ? wording.text("haulage.of", largest.line().name())
                : largest.line().name();
        String words = rows.size() == 1 ? name : wording.text("tag.more", name, rows.size() - 1);
        return Optional.of(new Tag(element, null, words, "", Role.PRODUCT));
    }

    private boolean isMajor(Satellite satellite, Form form) {
        if (satellite.haulage() || decoration.lacksMostFigures() || satellite.status() != Status.COUNTED) {
            return false;
        }
        double share = decoration.shares().fraction(LineResult.gross(satellite.figures()));
        return share >= MAJOR || form == Form.COMPACT && share >= RANKED && decoration.ranks(satellite);
    }

    private Tag tag(String element, String name, List<Rest.Row> rows) {
        List<List<LineResult>> lines = rows.stream()
                .map(row -> row.satellites().stream()
                        .flatMap(each -> each.figures().stream())
                        .toList())
                .toList();
        return new Tag(element, null, name, wording.value(lines), Role.PRODUCT);
    }

    private String amount(List<ProcessEntry> members, Entry line) {
        return wording.amount(
                line,
                members.stream()
                        .flatMap(member -> decoration.lines(member).stream())
                        .filter(part -> part.line().id().equals(line.id()))
                        .toList());
    }

    /** One tag each for the waste, the credits and the cut-offs that no edge shows. */
    private List<Tag> unlinked(String owner, List<ProcessEntry> members, Set<String> shown) {
        Map<Role, List<Entry>> roles = new LinkedHashMap<>();
        for (ProcessEntry process : members) {
            for (Entry line : process.lines()) {
                Role role = line.has(Field.CUT_OFF)
                        ? Role.CUT_OFF
                        : line.type().isWaste() ? Role.WASTE : line.type().isCredit() ? Role.CREDIT : Role.PRODUCT;
                if (role != Role.PRODUCT && !line.has(Field.PROVIDER) && !shown.contains(line.id())) {
                    roles.computeIfAbsent(role, absent -> new ArrayList<>()).add(line);
                }
            }
        }
        List<Tag> tags = new ArrayList<>();
        roles.forEach((role, lines) -> tags.add(
                lines.size() == 1
                        ? new Tag(lines.get(0).id(), null, lines.get(0).name(), amount(members, lines.get(0)), role)
                        : new Tag(owner, null, wording.text("tag." + Keys.of(role), lines.size()), "", role)));
        return tags;
    }
}
