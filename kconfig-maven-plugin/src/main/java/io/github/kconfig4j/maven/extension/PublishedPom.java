package io.github.kconfig4j.maven.extension;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.maven.feature.ChosenFeature;
import io.github.kconfig4j.maven.project.ModuleFolders;
import io.github.kconfig4j.maven.project.ModuleGraph;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.SAXException;

/** A module's POM as it is installed, deployed and packed: without the dependencies that are gone, and their features. */
record PublishedPom(MavenProject project, Plans plans) {
    /** Returns nothing if the real POM serves. */
    Optional<byte[]> render() {
        checkInherited();
        PlannedModule plan = plans.find(project);
        if (plan == null || plan.removed.isEmpty()) {
            return Optional.empty();
        }
        Document document = read();
        Element root = document.getDocumentElement();
        Set<String> gone = plan.removed.stream().map(ModuleGraph::nameOf).collect(Collectors.toSet());
        Set<String> off = plan.features().stream()
                .filter(feature -> !feature.on())
                .map(feature -> String.valueOf(feature.declared().condition()))
                .collect(Collectors.toSet());
        for (Element section : Stream.concat(Stream.of(root), below(root, "profiles/profile").stream())
                .toList()) {
            below(section, "dependencies/dependency").stream()
                    .filter(each ->
                            gone.contains(expand(text(each, "groupId") + ":" + text(each, "artifactId"), project)))
                    .forEach(PublishedPom::remove);
            below(section, "build/plugins/plugin").stream()
                    .filter(plugin -> text(plugin, "artifactId").equals("kconfig-maven-plugin"))
                    .flatMap(plugin -> Stream.concat(Stream.of(plugin), below(plugin, "executions/execution").stream()))
                    .flatMap(holder -> below(holder, "configuration/features/feature").stream())
                    .filter(feature -> off.contains(text(feature, "condition")))
                    .forEach(PublishedPom::remove);
        }
        plan.removed.stream()
                .filter(each -> isPublishedBy(project.getParent(), each))
                .forEach(each -> disown(each, root));
        return Optional.of(write(document));
    }

    /** Whether a parent's published POM passes a dependency on. */
    private boolean isPublishedBy(@Nullable MavenProject parent, Dependency dependency) {
        return parent != null
                && Objects.requireNonNullElse(inReactor(parent), parent).getDependencies().stream()
                        .anyMatch(each -> each.getManagementKey().equals(dependency.getManagementKey()));
    }

    private @Nullable MavenProject inReactor(MavenProject parent) {
        PlannedModule plan = plans.find(parent);
        return plan == null ? null : plan.project;
    }

    /** A module that keeps a dependency must not have it only from a parent that publishes without it. */
    private void checkInherited() {
        PlannedModule parent = project.getParent() == null ? null : plans.find(project.getParent());
        for (Dependency gone : parent == null ? List.<Dependency>of() : parent.removed) {
            Predicate<Dependency> same =
                    each -> expand(ModuleGraph.nameOf(each), project).equals(ModuleGraph.nameOf(gone));
            if (project.getDependencies().stream().anyMatch(same)
                    && project.getOriginalModel().getDependencies().stream().noneMatch(same)) {
                throw ChosenFeature.fault(
                        Location.of(project.getFile().toString()),
                        "this module needs " + ModuleGraph.nameOf(gone)
                                + ", which its parent leaves out; declare it here too");
            }
        }
    }

    /** A POM cannot take back what it inherits, but nobody who uses it gets a dependency of its tests. */
    private static void disown(Dependency dependency, Element root) {
        List<Element> lists = below(root, "dependencies");
        Element entry = append(lists.isEmpty() ? append(root, "dependencies") : lists.get(0), "dependency");
        append(entry, "groupId").setTextContent(dependency.getGroupId());
        append(entry, "artifactId").setTextContent(dependency.getArtifactId());
        append(entry, "version").setTextContent(dependency.getVersion());
        append(entry, "type").setTextContent(dependency.getType());
        if (dependency.getClassifier() != null) {
            append(entry, "classifier").setTextContent(dependency.getClassifier());
        }
        append(entry, "scope").setTextContent("test");
    }

    /** Fills in the properties that a dependency's name may use. */
    static String expand(String text, MavenProject project) {
        String filled = text;
        for (int round = 0; round < 8 && filled.contains("${"); round++) {
            filled = ModuleFolders.expand(filled, project)
                    .replace("${project.groupId}", project.getGroupId())
                    .replace("${project.artifactId}", project.getArtifactId());
            MavenProject parent = project.getParent();
            if (parent != null) {
                filled = filled.replace("${project.parent.groupId}", parent.getGroupId())
                        .replace("${project.parent.artifactId}", parent.getArtifactId());
            }
        }
        return filled;
    }

    private static List<Element> below(Element start, String path) {
        List<Element> level = List.of(start);
        for (String name : path.split("/", -1)) {
            List<Element> next = new ArrayList<>();
            for (Element parent : level) {
                for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
                    if (child instanceof Element element && element.getTagName().equals(name)) {
                        next.add(element);
                    }
                }
            }
            level = next;
        }
        return level;
    }

    private static String text(Element parent, String name) {
        return below(parent, name).stream()
                .map(each -> each.getTextContent().strip())
                .findFirst()
                .orElse("");
    }

    private static Element append(Element parent, String name) {
        return (Element) parent.appendChild(parent.getOwnerDocument().createElement(name));
    }

    private static void remove(Element element) {
        if (element.getPreviousSibling() instanceof Text indentation) {
            element.getParentNode().removeChild(indentation);
        }
        element.getParentNode().removeChild(element);
    }

    private Document read() {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            return factory.newDocumentBuilder().parse(project.getFile());
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw ChosenFeature.fault(
                    Location.of(project.getFile().toString()), "cannot read this POM as XML: " + e.getMessage());
        }
    }

    private static byte[] write(Document document) {
        try {
            Transformer copier = TransformerFactory.newDefaultInstance().newTransformer();
            copier.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            StringWriter out = new StringWriter();
            out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
            copier.transform(new DOMSource(document), new StreamResult(out));
            return (out + "\n").getBytes(UTF_8);
        } catch (TransformerException e) {
            throw new IllegalStateException(e);
        }
    }
}
