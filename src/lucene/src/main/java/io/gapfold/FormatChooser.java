// SPDX-License-Identifier: Apache-2.0
package io.gapfold;

import org.apache.lucene.codecs.PostingsFormat;

/** Chooses the postings format of each field, with the last word over the wrapped codec. */
@FunctionalInterface
public interface FormatChooser {
  /**
   * Returns the format to write a field with.
   *
   * @param field the field's name
   * @param current what the wrapped codec would use; return it to leave the field alone
   * @return a format that is registered with Lucene's SPI, the same instance each time
   */
  PostingsFormat choose(String field, PostingsFormat current);
}
