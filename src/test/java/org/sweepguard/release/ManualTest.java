package org.sweepguard.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sweepguard.cli.Run;
import org.sweepguard.wps.SweepProcessFactory;

/** Whatever the manual points to or names is there. {@link ManualIT} and {@link CheckoutIT} run its commands. */
class ManualTest {
    private static final String PAGES = "org.sweepguard.release.Manual#pages";

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<String> links(Path page) throws IOException {
        return found("]\\((?!https?:)([^)]+)\\)", Manual.text(page));
    }

    private static Path target(Path page, String link) {
        String file = link.replaceFirst("#.*", "");
        return file.isEmpty() ? page : page.resolveSibling(file).normalize();
    }

    private static List<String> anchors(Path page) throws IOException {
        return found("(?m)^#+ (.*)", Manual.text(page)).stream()
                .map(title -> title.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @ParameterizedTest
    @MethodSource(PAGES)
    void everyLinkLeadsToAFileAndAHeading(Path page) throws IOException {
        for (String link : links(page)) {
            assertThat(target(page, link)).as("%s in %s", link, page).exists();
            if (link.contains("#")) {
                assertThat(anchors(target(page, link)))
                        .as("%s in %s", link, page)
                        .contains(link.substring(link.indexOf('#') + 1));
            }
        }
    }

    @Test
    void theReadmeLeadsToEveryPage() throws IOException {
        Path readme = Path.of("README.md");

        assertThat(Stream.concat(Stream.of(readme), links(readme).stream().map(link -> target(readme, link))))
                .containsAll(Manual.pages());
    }

    @Test
    void theReferenceNamesEveryParameter() throws IOException {
        var factory = new SweepProcessFactory();

        assertThat(found("`(\\w+)`", Manual.text(Path.of("docs/reference.md"))))
                .containsAll(factory.getNames().stream()
                        .flatMap(name -> factory.getParameterInfo(name).keySet().stream())
                        .toList());
    }

    @Test
    void everyOptionInTheTextExists() throws IOException {
        List<String> options = Stream.of("plan", "curve", "assess", "serve")
                .flatMap(command ->
                        found("(--[\\w-]+)", Run.of(command, "--help").out()).stream())
                .toList();

        for (Path page : Manual.pages()) {
            assertThat(found("`(--[\\w-]+)", Manual.text(page)))
                    .as("in %s", page)
                    .isSubsetOf(options);
        }
    }

    /** {@link CheckoutIT} runs shorter forms of some, so what they name is checked as it is written. */
    @ParameterizedTest
    @MethodSource(PAGES)
    void commandsForTheCheckoutNameItsTestsProfilesAndScripts(Path page) throws IOException {
        String text = String.join("\n", Manual.checkoutCommands(page));
        List<Path> tests;
        try (Stream<Path> tree = Files.walk(Path.of("src/test/java"))) {
            tests = tree.toList();
        }

        for (String name : found("(?:[tT]est='?|org\\.sweepguard\\.bench\\.)([\\w*]+)", text)) {
            String file = name.replace("*", ".*") + "\\.java";
            assertThat(tests)
                    .as(name)
                    .anyMatch(test -> test.getFileName().toString().matches(file));
        }
        assertThat(found(" -P(\\w+)", text))
                .allSatisfy(profile -> assertThat(Path.of("pom.xml")).content().contains("<id>" + profile + "</id>"));
        assertThat(found("(\\.ci/\\S+|\\./mvnw)", text))
                .allSatisfy(script -> assertThat(Path.of(script)).isExecutable());
    }
}
