package dev.carnet.fix;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import quickfix.ConfigError;
import quickfix.DataDictionary;

/** The venue's data dictionaries: QuickFIX/J's own, with our additions merged in. */
final class Dictionary {
    private static final Map<Version, DataDictionary> READ = new ConcurrentHashMap<>();

    private Dictionary() {}

    /** Every session of a version shares it. */
    static DataDictionary of(Version version) {
        return READ.computeIfAbsent(version, Dictionary::read);
    }

    static String xml(Version version) {
        try {
            Element dictionary = resource(version == Version.FIX42 ? "/FIX42.xml" : "/FIX44.xml");
            if (version == Version.FIX42) {
                merge(resource("additions-4.2.xml"), dictionary);
            }
            merge(resource("additions.xml"), dictionary);
            Transformer printer = TransformerFactory.newDefaultInstance().newTransformer();
            printer.setOutputProperty(OutputKeys.INDENT, "yes");
            StringWriter text = new StringWriter();
            printer.transform(new DOMSource(dictionary), new StreamResult(text));
            return text.toString();
        } catch (IOException | SAXException | ParserConfigurationException | TransformerException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Firms' systems send fields of their own, and standard ones that mean nothing here. */
    private static DataDictionary read(Version version) {
        try {
            DataDictionary dictionary =
                    new DataDictionary(new ByteArrayInputStream(xml(version).getBytes(UTF_8)));
            dictionary.setCheckUserDefinedFields(false);
            dictionary.setAllowUnknownMessageFields(true);
            return dictionary;
        } catch (ConfigError e) {
            throw new IllegalStateException(e);
        }
    }

    private static Element resource(String name) throws IOException, SAXException, ParserConfigurationException {
        try (InputStream in = Objects.requireNonNull(Dictionary.class.getResourceAsStream(name), name)) {
            Element root = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(in)
                    .getDocumentElement();
            dropIndents(root);
            return root;
        }
    }

    private static void dropIndents(Node parent) {
        for (Node child : children(parent)) {
            if (child.getNodeType() == Node.TEXT_NODE) {
                parent.removeChild(child);
            } else {
                dropIndents(child);
            }
        }
    }

    private static void merge(Element addition, Element into) {
        NamedNodeMap attributes = addition.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            into.setAttribute(
                    attributes.item(i).getNodeName(), attributes.item(i).getNodeValue());
        }
        for (Node child : children(addition)) {
            if (child instanceof Element added) {
                children(into).stream()
                        .filter(known -> known instanceof Element element
                                && name(element).equals(name(added)))
                        .findFirst()
                        .ifPresentOrElse(
                                known -> merge(added, (Element) known),
                                () -> into.appendChild(into.getOwnerDocument().importNode(added, true)));
            }
        }
    }

    private static List<String> name(Element element) {
        return List.of(element.getTagName(), element.getAttribute("name"), element.getAttribute("enum"));
    }

    private static List<Node> children(Node parent) {
        NodeList children = parent.getChildNodes();
        return IntStream.range(0, children.getLength()).mapToObj(children::item).toList();
    }
}
