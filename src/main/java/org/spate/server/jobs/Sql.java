package org.spate.server.jobs;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs statements with their values bound. */
record Sql(Connection connection) {

  /** Reads the current row. */
  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** Returns how many rows changed. */
  int update(String statement, @Nullable Object... values) throws SQLException {
    try (PreparedStatement prepared = connection.prepareStatement(statement)) {
      return bind(prepared, values).executeUpdate();
    }
  }

  <T> List<T> all(Row<T> reader, String query, @Nullable Object... values) throws SQLException {
    try (PreparedStatement prepared = connection.prepareStatement(query);
        ResultSet rows = bind(prepared, values).executeQuery()) {
      List<T> found = new ArrayList<>();
      while (rows.next()) {
        found.add(reader.read(rows));
      }
      return found;
    }
  }

  <T> Optional<T> first(Row<T> reader, String query, @Nullable Object... values)
      throws SQLException {
    return all(reader, query, values).stream().findFirst();
  }

  private static PreparedStatement bind(PreparedStatement prepared, @Nullable Object... values)
      throws SQLException {
    for (int i = 0; i < values.length; i++) {
      // PostgreSQL's text cannot hold a zero character.
      prepared.setObject(
          i + 1, values[i] instanceof String text ? text.replace('\0', ' ') : values[i]);
    }
    return prepared;
  }
}
