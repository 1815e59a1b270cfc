// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene;

import io.gapfold.core.TaggedBlockWriter;
import io.gapfold.lucene.postings.CodeChoice;
import io.gapfold.lucene.postings.ListCode;
import io.gapfold.lucene.postings.ListLayout;
import io.gapfold.lucene.terms.DictionaryLayout;

/** What makes one of the formats. A segment records all that its reader needs of them. */
public record FormatSettings(ListLayout lists, CodeChoice choice, DictionaryLayout dictionary) {
  /** Fast codes, and in frequent terms blocks that can be searched without decoding. */
  public static final FormatSettings FAST =
      new FormatSettings(
          new ListLayout(ListCode.SEARCHABLE, 256, 32),
          new CodeChoice(2, 25, TaggedBlockWriter.NEVER, 150, 16),
          new DictionaryLayout(5, 6));

  /** Nearly always the smallest code, and larger blocks of terms. */
  public static final FormatSettings COMPACT =
      new FormatSettings(
          new ListLayout(ListCode.ADAPTIVE, 256, 32),
          new CodeChoice(0, 0, 3, 20, 256),
          new DictionaryLayout(6, 6));

  /** Interpolative coding in every block. */
  public static final FormatSettings INTERPOLATIVE = classic(ListCode.INTERPOLATIVE);

  /** Golomb coding in every block. */
  public static final FormatSettings GOLOMB = classic(ListCode.GOLOMB);

  private static FormatSettings classic(ListCode code) {
    return new FormatSettings(new ListLayout(code, 128, 32), CodeChoice.NONE, FAST.dictionary);
  }
}
