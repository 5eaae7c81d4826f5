package org.sweepguard.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The Markdown pages of the project, and the commands that they show. */
final class Manual {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    private Manual() {}

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            Stream<Path> others = Stream.of(
                            "README.md", "NOTICE.md", "sample-data/README.md", "wps-descriptors/README.md")
                    .map(Path::of);
            return Stream.concat(docs.filter(page -> page.toString().endsWith(".md")), others)
                    .sorted()
                    .toList();
        }
    }

    /** A page without its fenced blocks, which hold data and other languages than the shell's. */
    static String text(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?ms)^```.*?^```", "");
    }

    /** The indented lines, each joined to its continuations. */
    static List<String> commands(Path page) throws IOException {
        return text(page)
                .replaceAll("\\\\\\n +", "")
                .lines()
                .filter(line -> line.startsWith("    "))
                .map(line -> line.replaceFirst(" +# .*", "").strip())
                // Neither a diagram nor the parameters of a URL.
                .filter(line -> !line.contains("->") && !line.startsWith("&"))
                .toList();
    }

    /** Those of the indented lines and of the code in the text that need the source. */
    static List<String> checkoutCommands(Path page) throws IOException {
        Stream<String> inText = CODE.matcher(text(page)).results().map(code -> code.group(1));
        return Stream.concat(commands(page).stream(), inText)
                .filter(Manual::needsCheckout)
                .toList();
    }

    /** Whether it needs the source, so that it cannot run in a release. */
    static boolean needsCheckout(String command) {
        return command.matches("(\\w+=\\S+ )*(mvn|\\./mvnw|docker|java|\\.ci/\\S+)( .*)?");
    }
}
