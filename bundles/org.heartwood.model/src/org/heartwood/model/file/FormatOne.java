package org.heartwood.model.file;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMLHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLSaveImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.heartwood.model.Exchange;
import org.heartwood.model.ExchangeType;
import org.heartwood.model.ModelPackage;

/**
 * Reads and writes the file of release 1.0. It has no shared flows: each exchange holds its own values in a {@code <flow>}.
 * Its months and absences are {@link Packed} into one attribute each. The names are mapped while parsing, since most studies
 * stay in this format and a second pass over a large one would double the time to open it.
 */
@NonNullByDefault({})
final class FormatOne extends StudyResource {
    private static final ModelPackage MODEL = ModelPackage.eINSTANCE;
    private static final String OWN_VALUES = "flow";
    private static final Map<String, EStructuralFeature> PACKED =
            Map.of("monthly", MODEL.getAmount_Months(), "absent", MODEL.getStudy_Absences());

    /** The features that each class has gained since. */
    private static final Map<EClass, EStructuralFeature[]> LATER = new ConcurrentHashMap<>();

    FormatOne(URI uri) {
        super(uri);
    }

    /** Whether a study, or a part of one, has nothing that this format lacks a place for. */
    static boolean holds(EObject part) {
        if (part instanceof Exchange exchange && exchange.getType().getValue() > ExchangeType.STORAGE_VALUE) {
            return false;
        }
        for (EStructuralFeature feature : LATER.computeIfAbsent(part.eClass(), FormatOne::laterFeatures)) {
            if (part.eIsSet(feature)) {
                return false;
            }
        }
        for (EObject inner : part.eContents()) {
            if (!holds(inner)) {
                return false;
            }
        }
        return true;
    }

    private static EStructuralFeature[] laterFeatures(EClass type) {
        ResourceBundle known = ResourceBundle.getBundle(FormatOne.class.getPackageName() + ".format-1", Locale.ROOT);
        return type.getEAllStructuralFeatures().stream()
                .filter(feature -> !feature.isTransient())
                .filter(feature -> {
                    String owner = feature.getEContainingClass().getName();
                    return !known.containsKey(owner)
                            || !List.of(known.getString(owner).split(" ")).contains(feature.getName());
                })
                .toArray(EStructuralFeature[]::new);
    }

    @Override
    protected XMLHelper createXMLHelper() {
        return new XMLHelperImpl(this) {
            @Override
            public EStructuralFeature getFeature(EClass type, String namespace, String name) {
                return super.getFeature(
                        type,
                        namespace,
                        name.equals(OWN_VALUES) ? MODEL.getExchange_Own().getName() : name);
            }

            @Override
            public String getName(ENamedElement element) {
                return element == MODEL.getExchange_Own() ? OWN_VALUES : super.getName(element);
            }
        };
    }

    @Override
    Handler handler(XMLHelper helper, Map<?, ?> options) {
        return new Handler(this, helper, options) {
            @Override
            protected void setAttribValue(EObject object, String name, String value) {
                EStructuralFeature packed = PACKED.get(name);
                if (packed == null || packed.getEContainingClass() != object.eClass()) {
                    super.setAttribValue(object, name, value);
                } else if (!value.isEmpty()) {
                    Packed.set(object, packed, value);
                }
            }
        };
    }

    @Override
    protected XMLSave createXMLSave() {
        return new XMLSaveImpl(createXMLHelper()) {
            /** Called for each feature in turn, so the packed attribute comes where release 1.0 wrote it. A study's fingerprint depends on that. */
            @Override
            protected boolean shouldSaveFeature(EObject object, EStructuralFeature feature) {
                if (!Packed.is(feature)) {
                    return super.shouldSaveFeature(object, feature);
                }
                if (object.eIsSet(feature)) {
                    String name = feature == PACKED.get("monthly") ? "monthly" : "absent";
                    doc.addAttribute(name, escape.convert(Packed.get(object, feature)));
                }
                return false;
            }
        };
    }
}
