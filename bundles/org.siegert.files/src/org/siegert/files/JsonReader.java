package org.siegert.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.siegert.core.input.KeyPath;
import org.siegert.core.input.Place;

/** Parses our own JSON files into {@link Node}s, many times faster than the YAML parser would. */
public final class JsonReader {
  /** A whole file may be one string, so only the memory limits that. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  private JsonReader() {}

  /** Takes the file's name, for the nodes' places. */
  public static Node parse(byte[] json, String source) throws IOException {
    try (JsonParser parser = FACTORY.createParser(json)) {
      parser.nextToken();
      return value(parser, new Place(source, 0));
    }
  }

  private static Node value(JsonParser parser, Place place) throws IOException {
    if (parser.isExpectedStartObjectToken()) {
      List<Node.Entry> entries = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        Place inner = place.at(KeyPath.of(key));
        parser.nextToken();
        entries.add(new Node.Entry(key, inner, value(parser, inner)));
      }
      return new Node.Mapping(entries, place);
    }
    if (parser.isExpectedStartArrayToken()) {
      List<Node> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser, place));
      }
      return new Node.Sequence(items, place);
    }
    return new Node.Scalar(Objects.requireNonNullElse(parser.getText(), ""), place);
  }
}
