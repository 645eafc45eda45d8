package org.heartwood.model.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;

/** Brings a study of an earlier format up to date, one version at a time, before the model reads it. */
public final class Migrations {
    /** Changes the root element of one format into that of the next. */
    @FunctionalInterface
    public interface Step {
        void apply(Element study);
    }

    /** The first leads from format 1 to 2. A step is added with each change of format, and never altered after its release. */
    static final List<Step> STEPS = List.of();

    private Migrations() {}

    /** The file must have been found free of DTDs. */
    public static byte[] upgrade(byte[] file, int format, List<Step> steps) throws IOException {
        if (format > steps.size()) {
            return file;
        }
        try {
            var document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(file));
            steps.subList(format - 1, steps.size()).forEach(step -> step.apply(document.getDocumentElement()));
            document.getDocumentElement().setAttribute("formatVersion", String.valueOf(steps.size() + 1));
            var out = new ByteArrayOutputStream();
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(document), new StreamResult(out));
            return out.toByteArray();
        } catch (ParserConfigurationException | org.xml.sax.SAXException | TransformerException e) {
            throw new IOException(e);
        }
    }
}
