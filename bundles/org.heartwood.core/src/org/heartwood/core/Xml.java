package org.heartwood.core;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.XmlStreamReader;
import org.apache.commons.io.input.XmlStreamReaderException;
import org.heartwood.core.text.Message;

/** An element of an XML file, by local names. It is read without DTDs or entities, and to a limited depth. */
public record Xml(String name, Map<String, String> attributes, String text, List<Xml> children) {
    /** What stands in for an element that is absent, so that a path needs no checks on its way. */
    public static final Xml NONE = new Xml("", Map.of(), "", List.of());

    private static final ThreadLocal<XMLInputFactory> FACTORY = ThreadLocal.withInitial(() -> {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory;
    });

    static {
        // Commons IO sorts a shared table of byte order marks on first use. Two threads doing so at once can lose one.
        try (var first = XmlStreamReader.builder().setByteArray(new byte[0]).get()) {
            first.getEncoding();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** {@code file} names it in a refusal. */
    public static Xml parse(byte[] content, String file) throws InputException {
        // The parser is given text, because it prints to standard error when it meets a bad byte itself.
        try (var text = XmlStreamReader.builder()
                .setByteArray(content)
                .setLenient(false)
                .get()) {
            XMLStreamReader reader = FACTORY.get().createXMLStreamReader(text);
            while (reader.next() != XMLStreamConstants.START_ELEMENT) {
                if (reader.getEventType() == XMLStreamConstants.DTD) {
                    throw new InputException(TEXT.get("xml.dtd", file));
                }
            }
            Xml root = element(reader, 1, file);
            while (reader.hasNext()) {
                reader.next();
            }
            return root;
        } catch (XMLStreamException e) {
            throw new InputException(TEXT.get(
                    "xml.damaged",
                    file,
                    e.getLocation() == null ? 1 : e.getLocation().getLineNumber()));
        } catch (XmlStreamReaderException | UnsupportedEncodingException e) {
            throw new InputException(TEXT.get("xml.encoding", file));
        } catch (IOException | IllegalArgumentException | NoSuchElementException | MissingResourceException e) {
            throw new InputException(TEXT.get("xml.damaged", file, 1));
        }
    }

    private static Xml element(XMLStreamReader reader, int depth, String file)
            throws XMLStreamException, InputException {
        Limit.DEPTH.check(depth, file);
        String name = reader.getLocalName();
        Map<String, String> attributes = reader.getAttributeCount() == 0 ? Map.of() : new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        var text = new StringBuilder();
        List<Xml> children = new ArrayList<>(0);
        for (int event = reader.next(); event != XMLStreamConstants.END_ELEMENT; event = reader.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(element(reader, depth + 1, file));
            } else if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
                    && children.isEmpty()) {
                text.append(reader.getText());
            }
        }
        return new Xml(name, attributes, text.toString().strip(), children);
    }

    /** The first element along a path of names. */
    public Xml at(String... path) {
        Xml found = this;
        for (String step : path) {
            found = found.children.stream()
                    .filter(child -> child.name.equals(step))
                    .findFirst()
                    .orElse(NONE);
        }
        return found;
    }

    public List<Xml> all(String child) {
        return children.stream().filter(each -> each.name.equals(child)).toList();
    }

    /** "" if it is absent. */
    public String attribute(String key) {
        return attributes.getOrDefault(key, "").strip();
    }

    /** The text of a child that stands once for each {@code xml:lang}. A language that is missing takes another's. */
    public Message.Bilingual languages(String child) {
        List<Xml> texts =
                all(child).stream().filter(each -> !each.text.isEmpty()).toList();
        Function<String, Optional<String>> in = language -> texts.stream()
                .filter(each -> each.attribute("lang").startsWith(language))
                .map(Xml::text)
                .findFirst();
        String english = in.apply("en").or(() -> in.apply("")).orElse("");
        return new Message.Bilingual(in.apply("zh").orElse(english), english);
    }

    /** A finite decimal number; NaN for any other text. */
    public static double number(String text) {
        try {
            double value = text.isEmpty() ? Double.NaN : new BigDecimal(text).doubleValue();
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
