package org.sweepguard.io;

import java.util.List;
import org.sweepguard.io.format.Item;
import org.sweepguard.io.format.Layer;

/**
 * A chosen layer, and those of its items that are still in.
 *
 * @param origin the name that messages give it
 */
record Chosen(String file, String origin, Layer layer, List<Item> items) {
    Chosen with(List<Item> others) {
        return new Chosen(file, origin, layer, others);
    }
}
