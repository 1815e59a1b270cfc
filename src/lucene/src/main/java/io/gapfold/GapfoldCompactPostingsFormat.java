// SPDX-License-Identifier: Apache-2.0
package io.gapfold;

import io.gapfold.lucene.FormatSettings;

/** The smallest format that can still skip, for cold and archived data. */
public final class GapfoldCompactPostingsFormat extends BaseGapfoldPostingsFormat {
  /** The name that selects this format, and that segments record. */
  public static final String NAME = "GapfoldCompact";

  /** Creates the format. Lucene's SPI calls this. */
  public GapfoldCompactPostingsFormat() {
    super(NAME);
  }

  @Override
  FormatSettings settings() {
    return FormatSettings.COMPACT;
  }
}
