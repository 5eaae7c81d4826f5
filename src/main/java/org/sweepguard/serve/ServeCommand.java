package org.sweepguard.serve;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;
import org.sweepguard.page.PageFiles;
import org.sweepguard.wps.SweepProcessFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code sweep serve}: runs the page and the WPS endpoint until the program is stopped or its thread is interrupted. */
@Command(
        name = "serve",
        description = "Offer the planning page, and the processes over WPS 1.0.0 at /wps, without GeoServer.",
        sortOptions = false,
        showDefaultValues = true)
@Internal
public final class ServeCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    private CommandSpec spec;

    @Option(names = "--port", paramLabel = "N", description = "Port to listen on; 0 takes any free one.")
    int port = 8090;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Address to listen on. 0.0.0.0 lets in everyone on the network, without a password.")
    String host = "127.0.0.1";

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "Also answer to this host name, as behind a proxy. May be repeated.")
    List<String> hosts = new ArrayList<>();

    @Option(
            names = "--tiles",
            paramLabel = "URL",
            description = "Where the page gets its base map, when asked to; or an MBTiles file.")
    String tiles = PageFiles.TILES;

    @Option(
            names = "--overpass",
            paramLabel = "URL",
            description = "Where the page gets OpenStreetMap's data, when asked to.")
    String overpass = PageFiles.OVERPASS;

    @Option(names = "--jobs", paramLabel = "N", description = "Jobs that run at once.")
    int jobs = 2;

    @Option(names = "--queue", paramLabel = "N", description = "Jobs that may wait; more are refused.")
    int queue = 32;

    @Option(names = "--max-request-mb", paramLabel = "N", description = "Largest request, in megabytes.")
    int requestMegabytes = 32;

    @Option(
            names = "--max-result-mb",
            paramLabel = "N",
            description = "Room for stored results, in megabytes; the oldest go first.")
    int resultMegabytes = 256;

    @Option(names = "--max-minutes", paramLabel = "N", description = "Longest time that one job may run.")
    int minutes = 30;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Override
    public Integer call() {
        Capacity capacity = new Capacity(
                (long) within("--max-request-mb", requestMegabytes, 1, 1024) << 20,
                within("--jobs", jobs, 1, 256),
                within("--queue", queue, 0, 1024),
                (long) within("--max-result-mb", resultMegabytes, 1, 1024) << 20,
                Duration.ofMinutes(within("--max-minutes", minutes, 1, 10_080)));
        within("--port", port, 0, 65_535);
        for (String name : hosts) {
            if (Guard.nameIn(name).isEmpty()) {
                throw new InputException(
                        "allowHost", "it must be a host name, such as search.example.org, not " + name + ".");
            }
        }
        var page = new PageFiles(tiles, overpass, capacity.requestBytes());
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        try {
            InetSocketAddress socket = new InetSocketAddress(InetAddress.getByName(host), port);
            try (WpsServer server = new WpsServer(new SweepProcessFactory(), socket, capacity, hosts, page)) {
                if (!socket.getAddress().isLoopbackAddress()) {
                    err.println("Warning: everyone who can reach this computer can run jobs on it.");
                    err.flush();
                }
                out.println("WPS at " + server.address() + " (Ctrl-C stops it)");
                out.println("To plan a search, open " + server.pageAddress() + " in a browser.");
                out.flush();
                new CountDownLatch(1).await();
            }
        } catch (IOException e) {
            err.printf("Cannot listen on %s, port %d (%s); change --port or --host.%n", host, port, e.getMessage());
            err.flush();
            return ExitCode.USAGE;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return ExitCode.OK;
    }

    private int within(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new ParameterException(
                    spec.commandLine(), option + ": it must be from " + least + " to " + most + ", not " + value + ".");
        }
        return value;
    }
}
