package org.heartwood.io.simapro.internal;

import static org.heartwood.io.simapro.internal.SimaProReader.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.result.Notice;
import org.heartwood.core.study.Stage;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignModel;
import org.heartwood.foreign.ForeignParameter;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.ForeignSystem;
import org.heartwood.foreign.Provider;
import org.heartwood.foreign.simapro.Row;
import org.heartwood.foreign.simapro.SimaProFile;
import org.heartwood.foreign.simapro.SimaProFile.Block;

/** All that a file holds, made into a model. */
final class Project {
    private static final Pattern LISTS =
            Pattern.compile("Quantities|Units|(?:Database|Project) (?:Input|Calculated) parameters");

    private final SimaProFile file;
    private final Source source;
    private final List<Block> blocks = new ArrayList<>();
    private final List<ForeignParameter> globals = new ArrayList<>();
    private final Set<String> globalNames = new HashSet<>();
    private final Set<String> ids = new HashSet<>();
    private final Set<String> damaged = new HashSet<>();
    private final Set<Notice> ofStudy = new HashSet<>();
    private final ForeignModel model;

    Project(SimaProFile file, Progress progress) throws InputException {
        this.file = file;
        source = new Source(file, "");
        file.blocks().forEach(this::admit);
        List<Form> forms = blocks.stream()
                .filter(Project::isForm)
                .map(block -> new Form(file, block))
                .toList();
        if (forms.isEmpty() && source.damage.isEmpty()) {
            boolean methods = blocks.stream().anyMatch(block -> block.is("Method"));
            throw new InputException(TEXT.get(methods ? "file.methods" : "file.empty", file.name()));
        }
        model = read(forms, progress);
    }

    ForeignModel model() {
        return model;
    }

    boolean isDamaged(ForeignProcess process) {
        return damaged.contains(process.id());
    }

    /** Whether the notice is about a parameter, of which a library has none. */
    boolean concernsOnlyAStudy(Notice notice) {
        return ofStudy.contains(notice);
    }

    private static boolean isForm(Block block) {
        return block.is("Process") || block.is("Product stage");
    }

    private void admit(Block block) {
        boolean known = isForm(block)
                || block.is("Method")
                || Substances.isList(block)
                || Documentation.isCited(block)
                || LISTS.matcher(block.title().alone()).matches();
        Row title = isForm(block) ? new Row(block.title().line(), List.of(Form.name(block)), true) : block.title();
        if (!block.ended() && block == file.blocks().get(file.blocks().size() - 1)) {
            source.damaged(title, TEXT.get("block.cut"));
        } else if (known) {
            blocks.add(block);
            if (block.is("Method")) {
                source.note(Notice.Kind.UNPLACED, title, "method");
            }
            if (!block.ended()) {
                source.note(Notice.Kind.ASSUMED, title, "no-end");
            }
        } else if (title.alone().isEmpty()
                || Stream.concat(Stream.of(title), block.rows().stream())
                        .anyMatch(row -> Table.headedBy(row).isPresent())) {
            source.damaged(title, TEXT.get("block.stray"));
        } else {
            source.note(Notice.Kind.UNPLACED, title, "unknown-block");
        }
    }

    private List<Row> list(String title) {
        return blocks.stream()
                .filter(block -> block.is(title))
                .flatMap(block -> block.rows().stream())
                .toList();
    }

    private ForeignModel read(List<Form> forms, Progress progress) throws InputException {
        var units = new Units(source, list("Units"));
        var substances = new Substances(blocks, units);
        var supplies = new Supplies(file.header());
        Scope global = globalScope();
        boolean disposes = forms.stream()
                .anyMatch(form ->
                        form.isDisposal() || !form.rows(Table.END_OF_LIFE).isEmpty());
        // The formulas of these recur in the processes of the end of life, which could not see a process's own
        // parameters.
        Predicate<Form> shared =
                form -> disposes && (form.isAssembly() || form.isWasteScenario() || form.type.equals("disassembly"));
        List<Recipe> recipes = new ArrayList<>();
        for (Form form : forms) {
            progress.check();
            Function<Row, String> naming = row -> shared.test(form) ? globalName(row, form.source) : row.get(0);
            var scope = new Scope(
                    form.source,
                    form.rows(Table.INPUT_PARAMETERS),
                    form.rows(Table.CALCULATED_PARAMETERS),
                    Optional.of(global),
                    naming);
            globals.addAll(shared.test(form) ? scope.parameters : List.of());
            recipes.add(new Recipe(id(form), form, scope, units, supplies));
        }
        recipes.removeIf(recipe -> recipe.products.isEmpty());
        for (int i = 0; i < recipes.size(); i++) {
            progress.advance(i, recipes.size());
            recipes.get(i).readLines(substances);
        }
        var derived = new Derived();
        var disposal = new Disposal(recipes, supplies, derived);
        recipes.forEach(disposal::complete);
        derived.fill(file.name(), progress);
        Set<String> endOfLife = disposal.endOfLife();
        // With no assembly, a material is itself the product that is made.
        boolean assembled = forms.stream().anyMatch(Form::isAssembly);
        var documentation = new Documentation(file);
        List<ForeignProcess> processes = new ArrayList<>();
        for (Recipe recipe : recipes) {
            processes.add(recipe.process(
                    documentation,
                    endOfLife.contains(recipe.id)
                            ? Stage.END_OF_LIFE
                            : assembled && recipe.form.type.equals("material") ? Stage.MATERIALS : Stage.PRODUCTION,
                    shared.test(recipe.form) ? List.of() : recipe.scope.parameters));
            if (!recipe.form.source.damage.isEmpty()) {
                damaged.add(recipe.id);
            }
        }
        processes.addAll(derived.processes);
        damaged.addAll(derived.damaged);
        List<Notice> damage = new ArrayList<>(source.damage);
        forms.forEach(form -> damage.addAll(form.source.damage));
        damage.addAll(derived.damage);
        damage.sort(Comparator.comparingInt(notice -> notice.place().row()));
        return new ForeignModel(
                file.header().project(), processes, globals, lifeCycles(recipes), List.of(), source.notices, damage);
    }

    /** A study has one level where SimaPro has two. A project's parameter takes the place of the database's of its name. */
    private Scope globalScope() {
        List<Row> inputs = new ArrayList<>(list("Project Input parameters"));
        List<Row> calculated = new ArrayList<>(list("Project Calculated parameters"));
        Set<String> own = Stream.concat(inputs.stream(), calculated.stream())
                .map(row -> Source.key(row.get(0)))
                .collect(Collectors.toSet());
        inputs.addAll(0, unhidden(list("Database Input parameters"), own));
        calculated.addAll(0, unhidden(list("Database Calculated parameters"), own));
        var scope = new Scope(source, inputs, calculated, Optional.empty(), row -> row.get(0));
        Stream.concat(inputs.stream(), calculated.stream()).forEach(row -> globalNames.add(Source.key(row.get(0))));
        globals.addAll(scope.parameters);
        return scope;
    }

    private List<Row> unhidden(List<Row> rows, Set<String> hiding) {
        List<Row> kept = new ArrayList<>();
        for (Row row : rows) {
            if (hiding.contains(Source.key(row.get(0)))) {
                source.note(Notice.Kind.ASSUMED, row, "parameter-hidden");
            } else {
                kept.add(row);
            }
        }
        return kept;
    }

    private String globalName(Row row, Source owner) {
        String name = unique(row.get(0), "_", globalNames);
        ofStudy.add(owner.note(Notice.Kind.ASSUMED, row, "parameter-shared", name));
        return name;
    }

    /** A file that was not written by SimaPro may have no identifiers, or the same for all. */
    private String id(Form form) {
        String stated = form.field("Process identifier");
        return unique(stated.isEmpty() ? form.name : stated, "#", ids);
    }

    private static String unique(String name, String joint, Set<String> taken) {
        String unique = name;
        // Past 9 the numbers go on from the count of all names, so that thousands of namesakes are not tried one by
        // one.
        for (int number = 2;
                unique.isEmpty() || !taken.add(Source.key(unique));
                number = Math.max(number + 1, number < 9 ? 0 : taken.size())) {
            unique = name + joint + number;
        }
        return unique;
    }

    /** Each life cycle that is no other's additional one is a product system. */
    private static List<ForeignSystem> lifeCycles(List<Recipe> recipes) {
        Set<Provider> drawn = recipes.stream()
                .filter(recipe -> recipe.form.isStage())
                .flatMap(recipe -> recipe.lines.stream()
                        .map(ForeignExchange::provider)
                        .filter(provider -> !provider.equals(new Provider.InModel(recipe.id))))
                .collect(Collectors.toSet());
        return recipes.stream()
                .filter(recipe -> recipe.form.type.equals("life cycle")
                        && recipe.reference().amount().value() > 0)
                .filter(recipe -> !drawn.contains(new Provider.InModel(recipe.id)))
                .map(recipe -> {
                    ForeignExchange product = recipe.reference();
                    return new ForeignSystem(
                            recipe.id,
                            recipe.form.name,
                            product.note(),
                            recipe.id,
                            product.id(),
                            product.amount().value(),
                            product.unit(),
                            product.size(),
                            Map.of(),
                            List.of(),
                            List.of(),
                            product.place());
                })
                .toList();
    }
}
