// SPDX-License-Identifier: Apache-2.0
package io.gapfold;

import io.gapfold.lucene.FormatSettings;

/** Binary interpolative coding in every block. */
public final class GapfoldInterpolativePostingsFormat extends BaseGapfoldPostingsFormat {
  /** The name that selects this format, and that segments record. */
  public static final String NAME = "GapfoldInterpolative";

  /** Creates the format. Lucene's SPI calls this. */
  public GapfoldInterpolativePostingsFormat() {
    super(NAME);
  }

  @Override
  FormatSettings settings() {
    return FormatSettings.INTERPOLATIVE;
  }
}
