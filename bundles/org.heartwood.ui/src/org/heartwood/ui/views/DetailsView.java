package org.heartwood.ui.views;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.heartwood.core.study.Field;
import org.heartwood.edit.session.Session;
import org.heartwood.model.Element;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.StudyView;
import org.heartwood.ui.widgets.Form;
import org.heartwood.ui.widgets.Scroller;

/** The fields of the selected process, output or line. */
public final class DetailsView extends SessionView {
    public static final String ID = "org.heartwood.details";

    private final Map<Fold, Boolean> folds = new EnumMap<>(Fold.class);
    private BiConsumer<String, Field> focus = (id, field) -> {};

    /** Puts the cursor in a field of the selection. */
    public static void edit(Field field) {
        edit("", field);
    }

    /** Puts the cursor in a field of one part of the selection, such as a leg or an output. */
    static void edit(String part, Field field) {
        Views.show(ID, true)
                .filter(StudyView.class::isInstance)
                .map(StudyView.class::cast)
                .ifPresent(view -> {
                    view.follow();
                    ((DetailsView) view.factory().orElseThrow()).focus.accept(part, field);
                });
    }

    @Override
    Consumer<Session.Change> create(Composite parent, Session session) {
        var content = new Content(new Scroller(parent, 2, 10), session);
        focus = content::focus;
        return change -> {
            if (change == Session.Change.EDITED
                    || change == Session.Change.CALCULATED
                    || change == Session.Change.SELECTED) {
                content.refresh();
            }
        };
    }

    /** The form, which is built again only when the selection or its structure changes. */
    private final class Content {
        private final Scroller scroller;
        private final Session session;
        private Form form;
        private List<?> structure = List.of(0);
        private boolean rebuilding;

        Content(Scroller scroller, Session session) {
            this.scroller = scroller;
            this.session = session;
            form = new Form(scroller.body(), session);
        }

        void refresh() {
            if (rebuilding) {
                return;
            }
            if (!Details.structure(session, folds).equals(structure)) {
                rebuild();
            } else if (form.refresh()) {
                scroller.reflow();
            }
        }

        private void rebuild() {
            rebuilding = true;
            try {
                // What is being typed is stored before its field is disposed of.
                Optional<String> focused = form.focused();
                if (focused.isPresent()) {
                    Ui.commitTyping();
                }
                List<?> now = Details.structure(session, folds);
                boolean same = Objects.equals(now.get(0), structure.get(0));
                structure = now;
                int top = scroller.control().getOrigin().y;
                int height = scroller.control().getMinHeight();
                scroller.control().setRedraw(false);
                scroller.clear();
                form = new Form(scroller.body(), session);
                new Details(form, folds, this::refresh).build();
                form.refresh();
                scroller.reflow();
                scroller.control().setOrigin(0, same ? top : 0);
                if (same
                        && focused.filter(form::focus).isPresent()
                        && scroller.body().getDisplay().getFocusControl() instanceof Link section) {
                    scroller.showBelow(section, scroller.control().getMinHeight() - height);
                }
            } finally {
                scroller.control().setRedraw(true);
                rebuilding = false;
            }
        }

        void focus(String partId, Field field) {
            session.selected().ifPresent(element -> {
                List<Element> parts = Stream.concat(
                                Stream.of(element),
                                element.eContents().stream()
                                        .filter(Element.class::isInstance)
                                        .map(Element.class::cast))
                        .filter(part -> partId.isEmpty() || part.getId().equals(partId))
                        .toList();
                if (parts.stream().noneMatch(part -> form.focus(part.getId(), field))) {
                    folds.put(Fold.of(field), true);
                    refresh();
                    if (parts.stream().noneMatch(part -> form.focus(part.getId(), field))) {
                        form.focus(element.getId(), Field.NAME);
                    }
                }
            });
        }
    }
}
