package org.heartwood.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.model.Diagram;
import org.heartwood.model.Exchange;
import org.heartwood.model.Flow;
import org.heartwood.model.ModelPackage;
import org.heartwood.model.ProductSystem;
import org.heartwood.model.Study;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Snapshot;

/**
 * Notes every change to a study, so that it can be played backwards. EMF's ChangeRecorder is not used, because it
 * loses the changes to a part that is emptied or moved and then removed in the same step.
 */
final class Journal extends EContentAdapter {
    private final Map<UnitProcess, ProcessEntry> unchanged = new IdentityHashMap<>();
    private final Set<Flow> changedFlows = new HashSet<>();
    private List<Notification> changes = new ArrayList<>();
    private boolean regrouped;

    /** Starts a step. The study is watched from its first edit on, so a large one that is only read costs nothing. */
    void begin(Study study) {
        if (!study.eAdapters().contains(this)) {
            study.eAdapters().add(this);
        }
        changes = new ArrayList<>();
    }

    /** How many changes the present step has. */
    int count() {
        return changes.size();
    }

    /** The exchanges that the present step has changed, in themselves or in a part. */
    Set<Exchange> editedExchanges() {
        Set<Exchange> edited = new HashSet<>();
        changes.forEach(change -> enclosing(change, Exchange.class).ifPresent(edited::add));
        return edited;
    }

    /** Whether the present step has changed nothing but the numbers of amounts, which no flow depends on. */
    boolean editedOnlyAmounts() {
        return changes.stream().allMatch(change -> change.getFeature() == ModelPackage.eINSTANCE.getAmount_Value());
    }

    boolean editedThePicture() {
        return changes.stream()
                .anyMatch(change -> enclosing(change, Diagram.class).isPresent()
                        || enclosing(change, ProductSystem.class).isPresent());
    }

    boolean editedRoutes() {
        return changes.stream().anyMatch(change -> change.getFeature() == ModelPackage.eINSTANCE.getDiagram_Routes());
    }

    boolean editedAFlow() {
        return changes.stream().anyMatch(change -> enclosing(change, Flow.class).isPresent());
    }

    List<Notification> end() {
        List<Notification> step = changes;
        changes = new ArrayList<>();
        return step;
    }

    /** Takes a step back, and returns the step that takes that back. */
    List<Notification> reverse(List<Notification> step) {
        changes = new ArrayList<>();
        for (int i = step.size() - 1; i >= 0; i--) {
            reverse(step.get(i));
        }
        return end();
    }

    @Override
    public void notifyChanged(@Nullable Notification change) {
        super.notifyChanged(change);
        if (change != null && !change.isTouch()) {
            changes.add(change);
            enclosing(change, UnitProcess.class).ifPresent(unchanged::remove);
            enclosing(change, Flow.class).ifPresent(changedFlows::add);
            // Whether a flow's factor is a formula depends on the parameters' names and scopes.
            if (change.getFeature() == ModelPackage.eINSTANCE.getStudy_Parameters()
                    || change.getFeature() == ModelPackage.eINSTANCE.getParameter_Scope()
                    || change.getFeature() == ModelPackage.eINSTANCE.getParameter_Name()) {
                unchanged.clear();
            }
            // A process's record names its groups.
            if (change.getFeature() == ModelPackage.eINSTANCE.getProductSystem_Groups()
                    || change.getFeature() == ModelPackage.eINSTANCE.getProcessGroup_Groups()
                    || change.getFeature() == ModelPackage.eINSTANCE.getProcessGroup_Name()) {
                regrouped = true;
            }
        }
    }

    /** The study as records. A process that has not changed since the last time is not copied again. */
    Inventory snapshot(Study study) {
        if (!changedFlows.isEmpty()) {
            unchanged
                    .keySet()
                    .removeIf(process -> usesChangedFlow(process.getOutputs()) || usesChangedFlow(process.getLines()));
            changedFlows.clear();
        }
        if (regrouped) {
            unchanged.keySet().removeIf(process -> process.getGroup() != null);
            regrouped = false;
        }
        return Snapshot.of(study, "", process -> unchanged.computeIfAbsent(process, Snapshot::process));
    }

    private boolean usesChangedFlow(List<? extends @NonNull Exchange> exchanges) {
        return exchanges.stream().anyMatch(exchange -> changedFlows.contains(exchange.getFlow()));
    }

    private static <T extends @NonNull EObject> Optional<T> enclosing(Notification change, Class<T> type) {
        EObject part = (EObject) change.getNotifier();
        while (part != null && !type.isInstance(part)) {
            part = part.eContainer();
        }
        return Optional.ofNullable(type.cast(part));
    }

    /** A removed part stays watched: an undo brings it back. */
    @Override
    protected void removeAdapter(@Nullable Notifier removed) {
        // Deliberately nothing.
    }

    private static void reverse(Notification change) {
        var owner = (EObject) change.getNotifier();
        var feature = (EStructuralFeature) change.getFeature();
        if (!feature.isMany()) {
            owner.eSet(feature, change.getOldValue());
            return;
        }
        @SuppressWarnings("unchecked")
        var list = (EList<Object>) owner.eGet(feature);
        int position = change.getPosition();
        switch (change.getEventType()) {
            case Notification.ADD -> list.remove(position);
            case Notification.ADD_MANY ->
                ((Collection<?>) change.getNewValue()).forEach(added -> list.remove(position));
            case Notification.REMOVE -> list.add(position, change.getOldValue());
            case Notification.REMOVE_MANY -> {
                List<?> removed = List.copyOf((Collection<?>) change.getOldValue());
                for (int i = 0; i < removed.size(); i++) {
                    list.add(change.getNewValue() instanceof int[] positions ? positions[i] : i, removed.get(i));
                }
            }
            case Notification.MOVE -> list.move((int) change.getOldValue(), position);
            default -> list.set(position, change.getOldValue());
        }
    }
}
