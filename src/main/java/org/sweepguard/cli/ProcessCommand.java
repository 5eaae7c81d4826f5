package org.sweepguard.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import org.geotools.api.feature.type.Name;
import org.geotools.feature.NameImpl;
import org.sweepguard.export.Document;
import org.sweepguard.export.Outputs;
import org.sweepguard.folder.Contents;
import org.sweepguard.folder.Results;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command that runs one process, replaces the files of its last run in a folder, and reports. */
abstract class ProcessCommand implements Runnable {
    private final Name process;
    private final CommandSpec spec;

    ProcessCommand(String process, String example, OptionSpec... options) {
        this.process = new NameImpl("sweep", process);
        spec = Options.command(this, this.process, example);
        Arrays.stream(options).forEach(spec::addOption);
        spec.addOption(Options.help());
    }

    /** What the user is told: the figures, the warnings, and where the files are. */
    record Told(List<String> figures, List<String> warnings, String where) {}

    final CommandSpec spec() {
        return spec;
    }

    abstract Told run(Call call, Progress progress);

    /** Checks the folder, runs the process, and replaces what this command wrote there before. */
    static <S extends Document> OutFolder.Outcome<S> write(
            Contents<S> files, String command, Call call, Progress progress) {
        OutFolder folder = new OutFolder(call.out(), command, Results.SUMMARY, call.files());
        folder.check(files.names());
        Outputs<S> outputs = files.run(call.inputs(progress), progress);
        return folder.replace(results -> files.write(outputs, results, progress::task));
    }

    static String whereToLook(String what, Contents<?> files, Call call) {
        if (files.names().size() == 1 && files.told().isEmpty()) {
            return "Wrote " + call.out().resolve(Results.SUMMARY) + ".";
        }
        return "Wrote the " + what + " to " + call.out()
                + (files.mapped() ? "; open " + call.out().resolve(Contents.MAP) + " to see it." : ".");
    }

    @Override
    public final void run() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Told told;
        try (Progress progress = new Progress(err)) {
            told = run(new Call(spec, process), progress);
        }
        told.figures.forEach(out::println);
        told.warnings.forEach(err::println);
        out.println(told.where);
    }
}
