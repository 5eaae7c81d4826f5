package org.sweepguard.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.sweepguard.io.format.Format;
import org.sweepguard.wps.SweepProcessFactory;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Turns a process's parameters into options, and its sentences into ones that name options. */
final class Options {
    private static final String OUT = "--out";
    private static final String ENCODING = "--encoding";

    /** A name in camel case, unless it is part of a path or a property. */
    private static final Pattern CAMEL = Pattern.compile("(?<![\\w./-])[a-z]++(?:[A-Z][a-z]++)++(?![\\w/-]|\\.\\w)");

    private static final Pattern CAPITAL = Pattern.compile("[A-Z]");
    private static final SweepProcessFactory FACTORY = new SweepProcessFactory();

    private Options() {}

    static Map<String, Parameter<?>> parameters(Name process) {
        return FACTORY.getParameterInfo(process);
    }

    /** A command with an option for each of the process's parameters. */
    static CommandSpec command(Object action, Name process, String example) {
        CommandSpec spec = CommandSpec.wrapWithoutInspection(action);
        spec.usageMessage()
                .description(FACTORY.getDescription(process).toString(), "")
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .footer(
                        "",
                        "Files, also zipped or gzipped: " + Format.KNOWN + ".",
                        "Exit status: 0 done, 2 the input is at fault, 1 SweepGuard is.",
                        "",
                        "Example:",
                        "  " + example);
        for (Parameter<?> parameter : parameters(process).values()) {
            add(spec, parameter);
        }
        spec.addOption(
                text(ENCODING, "NAME", "Code page of input files that do not mark theirs, such as windows-1251."));
        spec.addOption(text(OUT, "DIR", "Folder for the results. Default: " + usualFolder(process) + "."));
        return spec;
    }

    /** A plan's tracks are often what is assessed, so the two must not share a folder. */
    static String usualFolder(Name process) {
        return process.getLocalPart().equals("Assess") ? "assessment" : "plan";
    }

    static OptionSpec help() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build();
    }

    private static void add(CommandSpec spec, Parameter<?> parameter) {
        String name = option(parameter.key);
        String help = withOptions(String.valueOf(parameter.description)).replace("%", "%%");
        String kind = kind(parameter);
        if (kind.equals("flag")) {
            spec.addOption(OptionSpec.builder(name)
                    .type(boolean.class)
                    .description(help)
                    .build());
        } else if (kind.equals("layer")) {
            spec.addOption(parameter.maxOccurs == 1 ? text(name, "FILE", help) : repeated(name, "FILE", help));
            spec.addOption(repeated(
                    name + "-layer",
                    "NAME",
                    "The layer to take if the file has several, or * for all. May be repeated."));
            spec.addOption(
                    text(name + "-where", "ECQL", "Take only the features that match, such as \"kind = 'pond'\"."));
        } else if (takesFiles(parameter)) {
            spec.addOption(repeated(name, "FILE", help + " A GeoTIFF, SRTM .hgt file or ASCII grid, also zipped."));
        } else {
            String label = switch (kind) {
                case "whole" -> "N";
                case "choice" -> "NAME";
                default -> kind.toUpperCase(Locale.ROOT);
            };
            spec.addOption(text(name, label, help));
        }
    }

    static boolean takesFiles(Parameter<?> parameter) {
        return kind(parameter).equals("layer") || kind(parameter).equals("rasters");
    }

    static String kind(Parameter<?> parameter) {
        return String.valueOf(parameter.metadata.get(SweepProcessFactory.KIND));
    }

    static OptionSpec text(String name, String label, String help) {
        return OptionSpec.builder(name)
                .type(String.class)
                .paramLabel(label)
                .description(help)
                .build();
    }

    static OptionSpec repeated(String name, String label, String help) {
        return OptionSpec.builder(name)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel(label)
                .description(help)
                .build();
    }

    /** The option for a WPS name: {@code --working-crs} for {@code workingCrs}. */
    static String option(String key) {
        return "--" + CAPITAL.matcher(key).replaceAll("-$0").toLowerCase(Locale.ROOT);
    }

    /** An error about an input, which is a parameter or else the property of a limit. */
    static String sentence(String input, String problem) {
        return (input.contains(".") ? input : option(input)) + ": " + withOptions(problem);
    }

    /** Respells the parameters that a text mentions. One-word names read well as they are, and an attribute is no option. */
    static String withOptions(String text) {
        return CAMEL.matcher(text)
                .replaceAll(word -> ParameterNames.ALL.contains(word.group())
                                && !text.startsWith("attribute ", word.start() - "attribute ".length())
                        ? option(word.group())
                        : word.group());
    }

    private static final class ParameterNames {
        static final Set<String> ALL = new TreeSet<>();

        static {
            FACTORY.getNames().forEach(process -> ALL.addAll(parameters(process).keySet()));
        }
    }
}
