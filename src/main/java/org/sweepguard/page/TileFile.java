package org.sweepguard.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sweepguard.job.InputException;

/**
 * A base map of pictures in an MBTiles file. Each tile opens it anew, so there is nothing to share or to close.
 *
 * @param credit as the file has it, which may be HTML
 */
record TileFile(Path file, int maxZoom, String credit) {
    private static final String INPUT = "tiles";

    static TileFile open(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(INPUT, "there is no file " + file + ".");
        }
        try (Connection database = connect(file);
                PreparedStatement query = database.prepareStatement("SELECT zoom_level, tile_data,"
                        + " (SELECT value FROM metadata WHERE name = 'attribution')"
                        + " FROM tiles WHERE zoom_level = (SELECT max(zoom_level) FROM tiles) LIMIT 1");
                ResultSet finest = query.executeQuery()) {
            if (!finest.next() || typeOf(finest.getBytes(2)).isEmpty()) {
                throw new InputException(
                        INPUT, file + " has no PNG, JPEG or WebP tiles; vector tiles cannot be shown.");
            }
            return new TileFile(file, finest.getInt(1), Objects.toString(finest.getString(3), ""));
        } catch (SQLException other) {
            throw new InputException(INPUT, file + " is not an MBTiles file.");
        }
    }

    /** The row counts from the north, as a browser's does. The file's count from the south. */
    Optional<PageFiles.File> tile(int zoom, long column, long row) throws IOException {
        try (Connection database = connect(file);
                PreparedStatement query = database.prepareStatement(
                        "SELECT tile_data FROM tiles WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?")) {
            query.setInt(1, zoom);
            query.setLong(2, column);
            query.setLong(3, (1L << zoom) - 1 - row);
            try (ResultSet found = query.executeQuery()) {
                byte[] picture = found.next() ? found.getBytes(1) : new byte[0];
                return typeOf(picture).map(type -> new PageFiles.File(type, picture));
            }
        } catch (SQLException broken) {
            throw new IOException(broken);
        }
    }

    private static Connection connect(Path file) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        return config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
    }

    /** By the content, since a file may mix them. */
    private static Optional<String> typeOf(byte @Nullable [] picture) {
        return switch (picture == null || picture.length == 0 ? 0 : picture[0] & 0xff) {
            case 0x89 -> Optional.of("image/png");
            case 0xff -> Optional.of("image/jpeg");
            case 'R' -> Optional.of("image/webp");
            default -> Optional.empty();
        };
    }
}
