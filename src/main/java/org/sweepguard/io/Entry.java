package org.sweepguard.io;

import java.io.IOException;
import java.util.List;

/**
 * A layer that a file offers. Where the format allows, it is read only once it is chosen.
 *
 * @param path the folders round the layer, then its own name; any of them chooses it
 */
record Entry(List<String> path, Loader loader) {
    interface Loader {
        Layer load() throws IOException;
    }

    Entry(String name, Loader loader) {
        this(List.of(name), loader);
    }

    String name() {
        return path.get(path.size() - 1);
    }
}
