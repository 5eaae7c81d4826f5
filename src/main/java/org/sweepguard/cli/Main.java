package org.sweepguard.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;
import org.sweepguard.job.SettingException;
import org.sweepguard.serve.ServeCommand;
import org.sweepguard.wps.BadInput;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code sweep} command. */
@Internal
public final class Main {
    private static final int OUR_FAULT = 1;
    private static final int BAD_INPUT = 2;
    private static final int HELP_WIDTH = 100;

    /** Held, because the logging system forgets the level of a logger that nobody refers to. */
    private static final List<Logger> LIBRARIES = Stream.of(
                    "org.geotools", "javax.media.jai", "com.sun.media", "it.geosolutions")
            .map(Logger::getLogger)
            .toList();

    private Main() {}

    public static void main(String[] args) {
        LIBRARIES.forEach(logger -> logger.setLevel(Level.OFF));
        Charset charset = Charset.defaultCharset();
        System.exit(run(new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset), args));
    }

    /** Returns the exit status. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandSpec spec = CommandSpec.create().name("sweep");
        spec.version("SweepGuard "
                + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
        spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        spec.usageMessage()
                .description("Finds the fewest searchers that sweep an area with a promised probability of detection.")
                .footer("", "sweep COMMAND --help lists the options of a command.");
        spec.addOption(Options.help());
        spec.addSubcommand("plan", new PlanCommand().spec());
        spec.addSubcommand("curve", new CurveCommand().spec());
        spec.addSubcommand("assess", new AssessCommand().spec());
        spec.addSubcommand("serve", new CommandLine(new ServeCommand()));
        CommandLine command = new CommandLine(spec)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(28)
                .setParameterExceptionHandler((fault, words) -> refuse(err, misuse(fault)))
                .setExecutionExceptionHandler((fault, line, parsed) -> report(err, fault));
        if (args.length == 0) {
            command.usage(err);
            return BAD_INPUT;
        }
        try {
            return command.execute(args);
        } catch (OutOfMemoryError full) {
            err.println("sweep: out of memory; use a smaller area or fewer --layers, or give Java more, as with"
                    + " SWEEP_JAVA_OPTS=-Xmx8g.");
            return OUR_FAULT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static String misuse(ParameterException fault) {
        String help = fault.getCommandLine().getCommandSpec().qualifiedName() + " --help";
        if (fault instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            List<String> near = unmatched.getSuggestions();
            return word
                    + (word.startsWith("-") ? " is not an option; " : " was not expected; ")
                    + (near.isEmpty() || near.size() > 3
                            ? "see " + help + "."
                            : "did you mean " + String.join(" or ", near) + "?");
        }
        return fault.getMessage() + "; see " + help + ".";
    }

    private static int report(PrintWriter err, Exception fault) {
        if (fault instanceof BadInput bad) {
            return refuse(err, Options.sentence(bad.input(), bad.problem()));
        }
        if (fault instanceof InputException bad) {
            return refuse(err, Options.sentence(bad.input(), bad.problem()));
        }
        if (fault instanceof SettingException setting) {
            return refuse(err, String.valueOf(setting.getMessage()));
        }
        err.println("sweep: internal error, not a fault of your input; please report it with the lines below.");
        fault.printStackTrace(err);
        return OUR_FAULT;
    }

    private static int refuse(PrintWriter err, String sentence) {
        err.println("sweep: " + Report.oneLine(sentence));
        return BAD_INPUT;
    }
}
