package org.heartwood.store;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heartwood.core.host.Release;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Evidence;
import org.heartwood.model.Amount;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.model.ExchangeType;
import org.heartwood.model.Flow;
import org.heartwood.model.LineExchange;
import org.heartwood.model.ModelFactory;
import org.heartwood.model.ModelPackage;
import org.heartwood.model.OutputExchange;
import org.heartwood.model.Parameter;
import org.heartwood.model.Property;
import org.heartwood.model.Study;
import org.heartwood.model.UnitProcess;

/** Makes and finds the model's elements. */
public final class Elements {
    private static final ModelFactory MODEL = ModelFactory.eINSTANCE;

    private static final Map<ExchangeType, EntryType> TYPES = new EnumMap<>(ExchangeType.class);

    private static final Map<EClass, EntryType> OTHER_TYPES = Map.of(
            ModelPackage.eINSTANCE.getUnitProcess(), EntryType.PROCESS,
            ModelPackage.eINSTANCE.getParameter(), EntryType.PARAMETER,
            ModelPackage.eINSTANCE.getTransportLeg(), EntryType.LEG,
            ModelPackage.eINSTANCE.getFlow(), EntryType.FLOW,
            ModelPackage.eINSTANCE.getFurtherProduct(), EntryType.FURTHER_PRODUCT);

    static {
        ExchangeType.VALUES.forEach(
                stored -> EntryType.parse(stored.getLiteral()).ifPresent(type -> TYPES.put(stored, type)));
    }

    private Elements() {}

    /** An empty element of the class that has the type's fields. */
    public static Element create(EntryType type, String id) {
        Element element = switch (type) {
            case STUDY -> MODEL.createStudy();
            case PROCESS -> MODEL.createUnitProcess();
            case PARAMETER -> MODEL.createParameter();
            case LEG -> MODEL.createTransportLeg();
            case FLOW -> MODEL.createFlow();
            case FURTHER_PRODUCT -> MODEL.createFurtherProduct();
            case PRODUCT, TREATMENT -> MODEL.createProductExchange();
            case DOWNSTREAM -> MODEL.createDownstreamExchange();
            case TRANSPORT -> MODEL.createTransportExchange();
            case MACHINE -> MODEL.createMachineExchange();
            case FUEL, VEHICLE_FUEL -> MODEL.createFuelExchange();
            case STEAM, HOT_WATER -> MODEL.createHeatCarrierExchange();
            case WASTEWATER -> MODEL.createWastewaterExchange();
            case BIOMASS -> MODEL.createBiomassExchange();
            case STORAGE -> MODEL.createStorageExchange();
            default -> MODEL.createLineExchange();
        };
        element.setId(id);
        if (element instanceof Exchange exchange) {
            exchange.setType(ExchangeType.get(type.key()));
        }
        if (element instanceof Study study) {
            study.setSystem(MODEL.createProductSystem());
            study.setDiagram(MODEL.createDiagram());
        }
        return element;
    }

    /** An empty study, marked as begun under today's rules. */
    public static Study newStudy() {
        var study = (Study) create(EntryType.STUDY, "study");
        addProperty(study, Release.PROPERTY, Release.CURRENT);
        return study;
    }

    /** To be read only. Asking the element would make it an empty list to keep. */
    static List<Property> properties(Element element) {
        return element.eIsSet(ModelPackage.eINSTANCE.getElement_Properties()) ? element.getProperties() : List.of();
    }

    static void addProperty(Element element, String key, String value) {
        Property property = MODEL.createProperty();
        property.setKey(key);
        property.setValue(OwnValues.storable(value));
        element.getProperties().add(property);
    }

    public static EntryType type(Element element) {
        if (element instanceof Exchange exchange) {
            return exchange.getType() == ExchangeType.UNSTATED
                    ? exchange instanceof OutputExchange ? EntryType.PRODUCT : EntryType.INPUT
                    : TYPES.get(exchange.getType());
        }
        return OTHER_TYPES.getOrDefault(element.eClass(), EntryType.STUDY);
    }

    /** The study and every element in it, by id. */
    public static Map<String, Element> index(Study study) {
        return index(study, true);
    }

    /** As {@link #index(Study)}, but it may lack what is not wanted. Lines are the bulk of a study, and are seldom wanted. */
    public static Map<String, Element> index(Study study, Collection<String> wanted) {
        Map<String, Element> few = index(study, false);
        return few.keySet().containsAll(wanted) ? few : index(study);
    }

    private static Map<String, Element> index(Study study, boolean withLines) {
        Map<String, Element> index = new LinkedHashMap<>();
        Consumer<Element> add = element -> index.put(element.getId(), element);
        add.accept(study);
        study.getFurtherProducts().forEach(add);
        study.getParameters().forEach(add);
        for (Flow flow : study.getSystem().getFlows()) {
            add.accept(flow);
            flow.getLegs().forEach(add);
        }
        for (UnitProcess process : study.getSystem().getProcesses()) {
            add.accept(process);
            process.getOutputs().forEach(add);
            for (LineExchange line : withLines ? process.getLines() : List.<LineExchange>of()) {
                add.accept(line);
                line.getLegs().forEach(add);
            }
        }
        Groups.all(study.getSystem()).forEach(add);
        study.getVariants().forEach(add);
        study.getDiagram().getNotes().forEach(add);
        return index;
    }

    /** The process whose parameters the formulas of an element see; empty if they see only the study's. */
    public static Optional<UnitProcess> scope(Element element) {
        EObject part = element instanceof Parameter parameter ? parameter.getScope() : element;
        while (part != null && !(part instanceof UnitProcess)) {
            part = part.eContainer();
        }
        return Optional.ofNullable((UnitProcess) part);
    }

    /** The parameter that a name means in the formulas of an element. */
    public static Optional<Parameter> parameter(Element user, String name) {
        UnitProcess scope = scope(user).orElse(null);
        List<Parameter> all =
                EcoreUtil.getRootContainer(user) instanceof Study study ? study.getParameters() : List.of();
        return all.stream()
                .filter(each -> name.equals(each.getName()) && (each.getScope() == null || each.getScope() == scope))
                .min(Comparator.comparing(each -> each.getScope() == null));
    }

    /** The amount of an exchange or a parameter, if anything about it is filled in. */
    public static Optional<Amount> amount(Element element) {
        return Optional.ofNullable(
                element instanceof Exchange exchange
                        ? exchange.getAmount()
                        : element instanceof Parameter parameter ? parameter.getAmount() : null);
    }

    public static void addEvidence(Element element, Evidence evidence) {
        Amount amount = amount(element).orElseGet(MODEL::createAmount);
        element.eSet(element.eClass().getEStructuralFeature("amount"), amount);
        var stored = MODEL.createEvidence();
        stored.setName(OwnValues.storable(evidence.name()));
        stored.setSha256(evidence.sha256().isEmpty() ? null : evidence.sha256());
        amount.getEvidence().add(stored);
    }
}
