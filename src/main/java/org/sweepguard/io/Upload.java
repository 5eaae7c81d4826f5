package org.sweepguard.io;

import java.util.List;
import org.sweepguard.job.Internal;

/**
 * A file that came in a request. Its name is only ever used in messages.
 *
 * @param beside the files that came with it, such as a shapefile's other parts
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Upload(String name, byte[] content, List<Upload> beside) {}
