package org.heartwood.model.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.heartwood.model.Change;
import org.heartwood.model.DiagramNode;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.model.FurtherProduct;
import org.heartwood.model.ModelPackage;
import org.heartwood.model.PluginValue;
import org.heartwood.model.Study;
import org.heartwood.model.TransportLeg;
import org.heartwood.model.file.StudyFileException.Reason;

/** A study as EMF's XML in UTF-8: one element a line and references by id, so that one edit is a small diff. */
public final class StudyFile {
    /** The newest format. */
    public static final int FORMAT_VERSION = 2;

    /** Few enough that the tables of ids need not grow while a large study is read. */
    private static final int BYTES_PER_ID = 100;

    private StudyFile() {}

    public static Study read(byte[] bytes) throws IOException, StudyFileException {
        XMLResourceImpl resource = newResource(format(bytes));
        resource.setIntrinsicIDToEObjectMap(new HashMap<>(bytes.length / BYTES_PER_ID));
        try {
            resource.load(
                    new ByteArrayInputStream(bytes),
                    Map.of(
                            XMLResource.OPTION_DEFER_IDREF_RESOLUTION,
                            true,
                            XMLResource.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION,
                            false));
        } catch (Resource.IOWrappedException | RuntimeException e) {
            String detail = resource.getErrors().isEmpty()
                    ? String.valueOf(e.getMessage())
                    : describe(resource.getErrors().get(0));
            throw new StudyFileException(Reason.DAMAGED, detail);
        }
        // With that map, the resource would go through the whole study to forget its ids.
        resource.setIntrinsicIDToEObjectMap(null);
        var study = (Study) resource.getContents().remove(0);
        checkParts(study, new HashSet<>(bytes.length / BYTES_PER_ID));
        return study;
    }

    /** The file's content, in the lowest format that holds the study. The study must not be in use on another thread. */
    public static byte[] bytes(Study study) throws IOException {
        study.setFormatVersion(FormatOne.holds(study) ? 1 : FORMAT_VERSION);
        XMLResource resource = newResource(study.getFormatVersion());
        resource.getContents().add(study);
        var out = new ByteArrayOutputStream();
        try {
            resource.save(out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_LINE_DELIMITER, "\n"));
        } finally {
            resource.getContents().clear();
        }
        for (String routes : study.getDiagram().getRoutes()) {
            out.writeBytes(("<?" + StudyResource.ROUTES + " " + routes + "?>\n").getBytes(StandardCharsets.UTF_8));
        }
        return out.toByteArray();
    }

    public static boolean fitsFormatOne(Study study) {
        return FormatOne.holds(study);
    }

    private static XMLResourceImpl newResource(int format) {
        ModelPackage.eINSTANCE.getStudy();
        URI name = URI.createURI("study.lca");
        return format == 1 ? new FormatOne(name) : new StudyResource(name);
    }

    private static String describe(Resource.Diagnostic error) {
        return error.getLine() + ":" + error.getColumn() + " "
                + error.getMessage().replaceFirst("\\s*\\(\\S*study\\.lca.*\\)$", "");
    }

    /** Looks at the start of the file before EMF does: it refuses a DTD, a foreign file and a later format. */
    private static int format(byte[] bytes) throws StudyFileException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            int start =
                    new String(bytes, 0, Math.min(3, bytes.length), StandardCharsets.UTF_8).equals("\uFEFF") ? 3 : 0;
            XMLStreamReader reader = factory.createXMLStreamReader(new InputStreamReader(
                    new ByteArrayInputStream(bytes, start, bytes.length - start), StandardCharsets.UTF_8));
            if (reader.nextTag() != XMLStreamConstants.START_ELEMENT
                    || !ModelPackage.eNS_URI.equals(reader.getNamespaceURI())
                    || !"Study".equals(reader.getLocalName())) {
                throw new StudyFileException(Reason.NOT_A_STUDY, "");
            }
            String version = String.valueOf(reader.getAttributeValue(null, "formatVersion"));
            if (!version.matches("[1-9]\\d{0,8}")) {
                throw new StudyFileException(Reason.DAMAGED, "formatVersion=" + version);
            }
            if (Integer.parseInt(version) > FORMAT_VERSION) {
                throw new StudyFileException(Reason.NEWER_FORMAT, version);
            }
            return Integer.parseInt(version);
        } catch (XMLStreamException | MissingResourceException e) {
            throw new StudyFileException(Reason.NOT_A_STUDY, "");
        }
    }

    private static boolean pointsOutside(EObject part) {
        for (Iterator<EObject> targets = ((InternalEList<EObject>) part.eCrossReferences()).basicIterator();
                targets.hasNext(); ) {
            EObject target = targets.next();
            if (target.eIsProxy() || target.eContainer() == null && !(target instanceof Study)) {
                return true;
            }
        }
        return false;
    }

    private static boolean followsItsFlow(TransportLeg leg) {
        return leg.eContainer() instanceof Exchange line
                && line.getFlow() == leg.getFollows().eContainer();
    }

    /** What a bad merge or a hand edit can break, and the rest of the program relies on. */
    private static void checkParts(Study study, Set<String> ids) throws StudyFileException {
        if (pointsOutside(study) || study.getSystem() == null || study.getDiagram() == null) {
            throw new StudyFileException(Reason.DAMAGED, "<system>, <diagram>");
        }
        checkContents(study, ids);
    }

    /** EMF's iterator over all contents makes several objects for each part, and takes a sixth of the time to read a study. */
    private static void checkContents(EObject whole, Set<String> ids) throws StudyFileException {
        List<EReference> containments = whole.eClass().getEAllContainments();
        for (int i = 0; i < containments.size(); i++) {
            Object held = whole.eIsSet(containments.get(i)) ? whole.eGet(containments.get(i)) : null;
            if (held instanceof EObject part) {
                checkPart(part, ids);
            } else if (held instanceof List<?> parts) {
                for (Object part : parts) {
                    checkPart((EObject) Objects.requireNonNull(part), ids);
                }
            }
        }
    }

    private static void checkPart(EObject part, Set<String> ids) throws StudyFileException {
        if (part instanceof Element element && (element.getId() == null || !ids.add(element.getId()))) {
            throw new StudyFileException(Reason.DAMAGED, "id=" + element.getId());
        }
        if (pointsOutside(part)
                || part instanceof PluginValue value
                        && (value.getKey() == null || !value.getKey().matches("[\\w.-]+"))
                || part instanceof Change change && change.getTarget() == null
                || part instanceof FurtherProduct further && further.getProduct() == null
                || part instanceof TransportLeg leg && leg.getFollows() != null && !followsItsFlow(leg)
                || part instanceof DiagramNode node && node.getElement() == null) {
            throw new StudyFileException(
                    Reason.DAMAGED, "<" + part.eContainmentFeature().getName() + ">");
        }
        checkContents(part, ids);
    }
}
