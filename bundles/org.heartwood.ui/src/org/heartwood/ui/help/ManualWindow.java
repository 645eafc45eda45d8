package org.heartwood.ui.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.heartwood.core.text.Messages;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.help.Manual.Address;
import org.heartwood.ui.meanings.Meanings;

/** The manual beside its contents or the results of a search. It belongs to the window or dialog that has asked, so a modal one does not block it. */
public final class ManualWindow extends Window {
    static final Messages TEXT = new Messages(ManualWindow.class);

    private static final int MOST_FOUND = 60;
    private static final int TALLEST_NOTE = 130;

    /** A place that the reader has left, and how far it was scrolled. */
    private record Visit(Address address, int top) {}

    private final Manual manual;
    private final ManualSearch search;
    private final Deque<Visit> earlier = new ArrayDeque<>();
    private final Deque<Visit> later = new ArrayDeque<>();
    private final Text question;
    private final Tree tree;
    private final Button back;
    private final Button forward;
    private final StyledText note;
    private final PageView view;

    ManualWindow(Shell parent, Manual manual, Address first) {
        super(parent);
        this.manual = manual;
        search = new ManualSearch(manual);
        setShellStyle(SWT.SHELL_TRIM);
        create();
        getShell().setText(text("title"));
        var sash = new SashForm((Composite) getContents(), SWT.HORIZONTAL);
        Composite left = Ui.panel(sash, 2, 6);
        back = button(left, "back", () -> step(earlier, later));
        forward = button(left, "forward", () -> step(later, earlier));
        question = Ui.named(
                new Text(left, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL), "manual-search", text("search"));
        question.setMessage(text("search"));
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(question);
        tree = Ui.named(new Tree(left, SWT.SINGLE | SWT.FULL_SELECTION), "manual-contents", text("contents"));
        tree.setFont(Ui.font(13, false));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(100, 100)
                .applyTo(tree);
        Composite right = Ui.panel(sash, 1, 0);
        note = Ui.named(new StyledText(right, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL), "manual-note", text("note"));
        note.setAlwaysShowScrollBars(false);
        note.setMargins(20, 8, 20, 8);
        note.setFont(Ui.font(13, false));
        note.setBackground(Ui.colour(Colours.NOTE));
        note.setForeground(Ui.colour(Colours.INK));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, 0)
                .exclude(true)
                .applyTo(note);
        view = new PageView(right, manual, first, this::follow);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(view);
        sash.setWeights(27, 73);
        listen();
        list();
        getShell().layout(true, true);
    }

    static String text(String key, Object... arguments) {
        return Ui.show(TEXT.get(key, arguments));
    }

    @Override
    protected Control createContents(@Nullable Composite parent) {
        var body = new Composite(parent, SWT.NONE);
        body.setLayout(new FillLayout());
        return body;
    }

    @Override
    protected Layout getLayout() {
        return new FillLayout();
    }

    @Override
    protected Point getInitialSize() {
        return new Point(1060, 680);
    }

    private static Button button(Composite parent, String key, Runnable action) {
        Button button = Ui.named(new Button(parent, SWT.PUSH), "manual-" + key, text(key));
        button.setText(text(key));
        button.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
        return button;
    }

    private void listen() {
        question.addListener(SWT.Modify, event -> list());
        question.addListener(SWT.DefaultSelection, event -> {
            if (tree.getItemCount() > 0 && !question.getText().isBlank()) {
                tree.setSelection(tree.getItem(0));
                tree.setFocus();
                chosen(tree.getItem(0));
            }
        });
        tree.addListener(SWT.Selection, event -> chosen(event.item));
        Listener keys = event -> {
            if (event.stateMask == SWT.ALT && event.keyCode == SWT.ARROW_LEFT) {
                step(earlier, later);
            } else if (event.stateMask == SWT.ALT && event.keyCode == SWT.ARROW_RIGHT) {
                step(later, earlier);
            } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'f') {
                question.selectAll();
                question.setFocus();
            }
        };
        List.of(question, tree, view, note, back, forward).forEach(control -> control.addListener(SWT.KeyDown, keys));
    }

    private void chosen(@Nullable Widget item) {
        if (item != null && item.getData() instanceof Address address) {
            go(address, List.of());
        }
    }

    /** The contents, or what the search finds. */
    private void list() {
        tree.removeAll();
        if (question.getText().isBlank()) {
            for (ManualPage page : manual.contents()) {
                TreeItem item = entry(new TreeItem(tree, SWT.NONE), page.title(), new Address(page, ""));
                page.headings().stream()
                        .filter(heading -> heading.level() == 2)
                        .forEach(heading -> entry(
                                new TreeItem(item, SWT.NONE), heading.text(), new Address(page, heading.anchor())));
            }
            markInContents();
            return;
        }
        search.find(question.getText()).stream().limit(MOST_FOUND).forEach(section -> {
            String title = section.address().page().title();
            entry(
                    new TreeItem(tree, SWT.NONE),
                    title.equals(section.heading()) ? title : section.heading() + " · " + title,
                    section.address());
        });
        if (tree.getItemCount() == 0) {
            new TreeItem(tree, SWT.NONE).setText(text("nothing"));
        }
    }

    private static TreeItem entry(TreeItem item, String text, Address address) {
        item.setText(text);
        item.setData(address);
        return item;
    }

    private void markInContents() {
        Address shown = view.address();
        for (TreeItem page : question.getText().isBlank() ? tree.getItems() : new TreeItem[0]) {
            if (((Address) page.getData()).page() == shown.page()) {

                tree.setSelection(Stream.of(page.getItems())
                        .filter(item -> shown.equals(item.getData()))
                        .findFirst()
                        .orElse(page));
            }
        }
    }

    public Address address() {
        return view.address();
    }

    /** Opens at a place, under the meanings of the field or the columns that F1 was pressed in. */
    void openAt(Address address, List<Meanings.Explained> meanings) {
        question.setText("");
        if (getShell().isVisible()) {
            go(address, meanings);
        } else {
            open();
            show(address, meanings);
        }
        Stream.of(tree.getSelection())
                .forEach(item -> tree.setTopItem(Objects.requireNonNullElse(item.getParentItem(), item)));
        getShell().setMinimized(false);
        getShell().setActive();
        view.setFocus();
    }

    private void follow(String link) {
        Optional<Address> target = manual.follow(view.address().page(), link);
        if (target.isPresent()) {
            go(target.get(), List.of());
        } else if (!(link.startsWith("https://") && Program.launch(link))) {
            showNote(List.of(), text("elsewhere", link));
        }
    }

    private void go(Address address, List<Meanings.Explained> meanings) {
        if (!address.equals(view.address())) {
            earlier.push(new Visit(view.address(), view.top()));
            later.clear();
        }
        show(address, meanings);
    }

    private void step(Deque<Visit> from, Deque<Visit> to) {
        if (!from.isEmpty()) {
            to.push(new Visit(view.address(), view.top()));
            Visit visit = from.pop();
            show(visit.address, List.of());
            view.scrollTo(visit.top);
            view.setFocus();
        }
    }

    private void show(Address address, List<Meanings.Explained> meanings) {
        showNote(meanings, manual.isUntranslated(address.page()) ? text("untranslated") : "");
        view.show(address, search.words(question.getText()));
        back.setEnabled(!earlier.isEmpty());
        forward.setEnabled(!later.isEmpty());
        markInContents();
    }

    private void showNote(List<Meanings.Explained> meanings, String remark) {
        note.setText(remark);
        for (Meanings.Explained meaning : meanings) {
            note.append(note.getCharCount() > 0 ? "\n" : "");
            int start = note.getCharCount();
            String label = meaning.label().replaceFirst("[:： ]+$", "");
            note.append(label.isEmpty() ? meaning.text() : text("meaning", label, meaning.text()));
            note.setStyleRange(new StyleRange(start, label.length(), null, null, SWT.BOLD));
        }
        var data = (GridData) note.getLayoutData();
        data.exclude = note.getCharCount() == 0;
        // A hint is without the trim, which the layout adds.
        data.heightHint = Math.min(
                TALLEST_NOTE,
                note.computeSize(Math.max(300, view.getSize().x - 60), SWT.DEFAULT).y - note.computeSize(0, 0).y);
        note.setVisible(!data.exclude);
        note.getParent().layout();
    }
}
