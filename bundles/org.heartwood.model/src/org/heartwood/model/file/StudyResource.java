package org.heartwood.model.file;

import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMLHandler;
import org.eclipse.emf.ecore.xmi.impl.XMLLoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.heartwood.model.Element;
import org.heartwood.model.Study;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** EMF's XML, refusing what would make it fetch a schema or another file, or nest without end. */
@NonNullByDefault({})
class StudyResource extends XMLResourceImpl {
    /** Names the processing instructions that follow the study, with its diagram's routes. Release 1.0 passes over them. */
    static final String ROUTES = "routes";

    /** The model nests less than half as deep. */
    private static final int MOST_LEVELS = 30;

    /** Looks at each element before EMF does. */
    static class Handler extends SAXXMLHandler {
        private int depth;

        Handler(XMLResource resource, XMLHelper helper, Map<?, ?> options) {
            super(resource, helper, options);
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
            for (int i = 0; i < attributes.getLength(); i++) {
                String attribute = attributes.getQName(i);
                if (attribute.endsWith("href") || attribute.endsWith("chemaLocation")) {
                    fatalError(new SAXParseException(attribute, locator));
                }
            }
            if (++depth > MOST_LEVELS) {
                fatalError(new SAXParseException("<" + name + ">", locator));
            }
            super.startElement(uri, localName, name, attributes);
        }

        @Override
        public void processingInstruction(String target, String data) {
            if (target.equals(ROUTES)
                    && !xmlResource.getContents().isEmpty()
                    && xmlResource.getContents().get(0) instanceof Study study
                    && study.getDiagram() != null) {
                study.getDiagram().getRoutes().add(data);
            }
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            depth--;
            super.endElement(uri, localName, name);
        }
    }

    StudyResource(URI uri) {
        super(uri);
    }

    /** A part that is being read has nothing in it yet, so there is no need to go through its contents. */
    @Override
    public void attached(EObject part) {
        if (!isLoading()) {
            super.attached(part);
        } else if (part instanceof Element element && element.getId() != null) {
            getIntrinsicIDToEObjectMap().put(element.getId(), element);
        }
    }

    Handler handler(XMLHelper helper, Map<?, ?> options) {
        return new Handler(this, helper, options);
    }

    @Override
    protected XMLLoad createXMLLoad() {
        return new XMLLoadImpl(createXMLHelper()) {
            @Override
            protected DefaultHandler makeDefaultHandler() {
                return handler(helper, options);
            }
        };
    }
}
