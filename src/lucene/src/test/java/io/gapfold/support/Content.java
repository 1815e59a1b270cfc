// SPDX-License-Identifier: Apache-2.0
package io.gapfold.support;

import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.tests.analysis.CannedTokenStream;
import org.apache.lucene.tests.analysis.Token;

/** What a field indexes. */
public record Content(IndexOptions options, boolean hasPayloads) {
  public static final Content DOCUMENTS = new Content(IndexOptions.DOCS, false);
  public static final Content FREQUENCIES = new Content(IndexOptions.DOCS_AND_FREQS, false);
  public static final Content POSITIONS =
      new Content(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS, false);
  public static final Content EVERYTHING =
      new Content(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS, true);

  /** Every option that the Lucene in use has, with and without payloads where it allows them. */
  public static List<Content> all() {
    return Stream.of(IndexOptions.values())
        .filter(options -> options != IndexOptions.NONE)
        .flatMap(options -> Stream.of(new Content(options, false), new Content(options, true)))
        .filter(content -> content.hasPositions() || !content.hasPayloads)
        .toList();
  }

  public boolean hasFrequencies() {
    return options != IndexOptions.DOCS;
  }

  public boolean hasPositions() {
    return options == IndexOptions.DOCS_AND_FREQS_AND_POSITIONS || hasOffsets();
  }

  public boolean hasOffsets() {
    return options == IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS;
  }

  /** The flags that ask for all of it. */
  public int flags() {
    return (hasFrequencies() ? PostingsEnum.FREQS : 0)
        | (hasPositions() ? PostingsEnum.POSITIONS : 0)
        | (hasOffsets() ? PostingsEnum.OFFSETS : 0)
        | (hasPayloads ? PostingsEnum.PAYLOADS : 0);
  }

  /** A name for a field with this content. */
  public String fieldName() {
    return options + (hasPayloads ? "_AND_PAYLOADS" : "");
  }

  /** A field of the given tokens. Their payloads are dropped unless the content has payloads. */
  public Field field(String name, List<Token> tokens) {
    FieldType type = new FieldType();
    type.setIndexOptions(options);
    if (!hasPayloads) {
      tokens.forEach(token -> token.setPayload(null));
    }
    return new Field(name, new CannedTokenStream(tokens.toArray(new Token[0])), type);
  }
}
