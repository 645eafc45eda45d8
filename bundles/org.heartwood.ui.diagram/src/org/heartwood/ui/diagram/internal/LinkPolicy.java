package org.heartwood.ui.diagram.internal;

import static org.heartwood.ui.diagram.internal.DiagramMessages.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.PolylineConnection;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.GraphicalNodeEditPolicy;
import org.eclipse.gef.requests.CreateConnectionRequest;
import org.eclipse.gef.requests.DropRequest;
import org.eclipse.gef.requests.ReconnectRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.study.Field;
import org.heartwood.edit.Links;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.model.Element;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Elements;
import org.heartwood.ui.Ui;
import org.heartwood.ui.views.DetailsView;

/** Drawing and reconnecting links. */
final class LinkPolicy extends GraphicalNodeEditPolicy {
    private final DiagramPage page;

    LinkPolicy(DiagramPage page) {
        this.page = page;
    }

    /** The first half of a link: the output that it starts at. */
    private static final class Start extends Command {
        final String output;

        Start(String output) {
            this.output = output;
        }
    }

    private NodePart host() {
        return (NodePart) getHost();
    }

    @Override
    protected @Nullable Command getConnectionCreateCommand(CreateConnectionRequest request) {
        Point at = page.inScene(request.getLocation());
        Optional<String> output = host().portAt(at.x, at.y)
                .or(() -> page.session
                        .element(host().element())
                        .filter(UnitProcess.class::isInstance)
                        .flatMap(process ->
                                ((UnitProcess) process).getOutputs().stream().findFirst())
                        .map(Element::getId));
        if (output.isEmpty()) {
            return null;
        }
        request.setStartCommand(new Start(output.get()));
        return request.getStartCommand();
    }

    @Override
    protected Command getConnectionCompleteCommand(CreateConnectionRequest request) {
        String output = ((Start) request.getStartCommand()).output;
        String process = host().element();
        return onProcess(EditCommand.checked(
                page,
                List.of(REQ_CONNECTION_END, output, process),
                edits -> Links.connect(edits, output, process),
                () -> connect(page.session, output, process)));
    }

    /** Draws a link and leaves the cursor in its amount. */
    static void connect(Session session, String output, String process) {
        if (session.add(text("link"), edits -> List.of(Links.connect(edits, output, process)))) {
            DetailsView.edit(Field.AMOUNT);
        }
    }

    @Override
    protected Command getReconnectSourceCommand(ReconnectRequest request) {
        return reconnect(request, true);
    }

    @Override
    protected Command getReconnectTargetCommand(ReconnectRequest request) {
        return reconnect(request, false);
    }

    private Command reconnect(ReconnectRequest request, boolean source) {
        String entry = ((EdgePart) request.getConnectionEditPart()).element();
        boolean outward = page.session
                .element(entry)
                .map(Elements::type)
                .filter(type -> type.isWaste() || type.isCredit())
                .isPresent();
        String process = host().element();
        return onProcess(EditCommand.of(
                page,
                text("reconnect"),
                List.of(request.getType(), entry, process),
                edits -> Links.reconnect(edits, entry, source != outward, process)));
    }

    private Command onProcess(Command command) {
        return host().isProcess() ? command : EditCommand.refused(page, text("link-to-process"));
    }

    @Override
    protected Connection createDummyConnection(Request request) {
        var line = new PolylineConnection();
        line.setLineWidth(2);
        line.setForegroundColor(Ui.colour(Colours.SELECTION));
        return line;
    }

    @Override
    protected void showTargetConnectionFeedback(DropRequest request) {
        host().targeted(host().isProcess());
    }

    @Override
    protected void eraseTargetConnectionFeedback(DropRequest request) {
        host().targeted(false);
    }
}
