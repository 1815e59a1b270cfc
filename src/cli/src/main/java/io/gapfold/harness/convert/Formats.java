// SPDX-License-Identifier: Apache-2.0
package io.gapfold.harness.convert;

import io.gapfold.Gapfold;
import io.gapfold.harness.cli.UserError;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.bloom.BloomFilteringPostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;

/** Which of Lucene's formats can be written, and for what. */
final class Formats {
  static final String BLOOM_FILTER = "BloomFilter";

  static final String DEFAULT = "default";

  private Formats() {}

  /** The format that an option names. */
  static PostingsFormat postings(String option, String name) {
    if (name.equals(DEFAULT) || name.equals(defaultPostings().getName())) {
      return defaultPostings();
    }
    List<String> names =
        PostingsFormat.availablePostingsFormats().stream()
            .filter(Formats::writesAnyField)
            .sorted()
            .toList();
    if (!names.contains(name)) {
      throw new UserError(
          option
              + " "
              + name
              + " is not a format that can be written; the formats are "
              + String.join(", ", names)
              + " and "
              + DEFAULT);
    }
    return PostingsFormat.forName(name);
  }

  static PostingsFormat defaultPostings() {
    return ((PerFieldPostingsFormat) Codec.getDefault().postingsFormat())
        .getPostingsFormatForField("");
  }

  /** The format that writes what the named one wrote: itself, or else today's of its kind. */
  static PostingsFormat writable(String name) {
    if (name.startsWith("Completion")) {
      // Each wraps the default format of its time, and only today's can be written.
      return PostingsFormat.forName(completionOver(defaultPostings().getName()));
    } else if (name.equals(BLOOM_FILTER)) {
      return new BloomFilteringPostingsFormat(defaultPostings());
    }
    PostingsFormat format = PostingsFormat.forName(name);
    return isReadOnly(format) || name.equals(defaultPostings().getName())
        ? defaultPostings()
        : format;
  }

  /** The completion format that wraps a default format. Lucene 10.3 kept the name from before. */
  static String completionOver(String defaultName) {
    return defaultName.equals("Lucene103")
        ? "Completion101"
        : defaultName.replace("Lucene", "Completion");
  }

  static boolean isGapfold(PostingsFormat format) {
    return Gapfold.formatNames().contains(format.getName());
  }

  /** Suggesters need these, and they take no other field. */
  static boolean isCompletion(String name) {
    return name.toLowerCase(Locale.ROOT).startsWith("completion");
  }

  /** Lucene keeps its earlier formats in lucene-backward-codecs, to be read and not written. */
  static boolean isReadOnly(Object format) {
    return format.getClass().getName().startsWith("org.apache.lucene.backward_codecs.");
  }

  // The Bloom filter that the SPI holds has no format to wrap; IDVersion takes only id fields.
  private static boolean writesAnyField(String name) {
    return !isCompletion(name)
        && !List.of(BLOOM_FILTER, "IDVersion").contains(name)
        && !isReadOnly(PostingsFormat.forName(name));
  }
}
