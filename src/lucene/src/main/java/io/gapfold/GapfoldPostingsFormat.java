// SPDX-License-Identifier: Apache-2.0
package io.gapfold;

import io.gapfold.lucene.FormatSettings;

/** The default choice: much smaller than Lucene's own format, and about as fast. */
public final class GapfoldPostingsFormat extends BaseGapfoldPostingsFormat {
  /** The name that selects this format, and that segments record. */
  public static final String NAME = "Gapfold";

  /** Creates the format. Lucene's SPI calls this. */
  public GapfoldPostingsFormat() {
    super(NAME);
  }

  @Override
  FormatSettings settings() {
    return FormatSettings.FAST;
  }
}
