package org.sweepguard.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.sweepguard.job.InputException;
import org.sweepguard.job.Internal;

/**
 * What to read for one parameter.
 *
 * @param input the parameter's WPS name; errors about the choice and the filter name it with Layer or Where appended
 * @param layers the layers to take from files that have several; a star takes all
 * @param where an ECQL filter on attributes
 * @param encoding the code page of files that do not mark theirs
 * @param crs the CRS of every file, whatever it claims
 */
@Internal
public record Selection(
        String input,
        List<Path> files,
        List<String> layers,
        @Nullable String where,
        @Nullable Charset encoding,
        @Nullable CoordinateReferenceSystem crs) {
    /** The code page that the user named, if any. */
    public static @Nullable Charset encoding(@Nullable String name) {
        try {
            return name == null ? null : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new InputException("encoding", name + " is not a known code page; name one like windows-1251.");
        }
    }
}
