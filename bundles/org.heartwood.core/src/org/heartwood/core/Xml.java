package org.heartwood.core;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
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

    private static final Pattern ENCODING = Pattern.compile("^<\\?xml[^>]*encoding=[\"']([\\w.-]+)");

    /** {@code file} names it in a refusal. */
    public static Xml parse(byte[] content, String file) throws InputException {
        try {
            XMLStreamReader reader = FACTORY.get().createXMLStreamReader(new StringReader(decode(content)));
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
        } catch (IllegalArgumentException | NoSuchElementException | MissingResourceException e) {
            throw new InputException(TEXT.get("xml.damaged", file, 1));
        }
    }

    /** The parser is given text, because it prints to standard error when it meets a bad byte itself. */
    private static String decode(byte[] content) {
        Matcher declared =
                ENCODING.matcher(new String(content, 0, Math.min(200, content.length), StandardCharsets.ISO_8859_1));
        boolean wide = content.length > 1 && (content[0] == -1 || content[0] == -2);
        String text = new String(
                content,
                wide
                        ? StandardCharsets.UTF_16
                        : declared.find() && !declared.group(1).matches("(?i)utf.*")
                                ? Charset.forName(declared.group(1))
                                : StandardCharsets.UTF_8);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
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
