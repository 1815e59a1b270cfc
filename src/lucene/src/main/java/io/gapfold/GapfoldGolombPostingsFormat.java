// SPDX-License-Identifier: Apache-2.0
package io.gapfold;

import io.gapfold.lucene.FormatSettings;

/** Golomb coding with the local Bernoulli parameter. */
public final class GapfoldGolombPostingsFormat extends BaseGapfoldPostingsFormat {
  /** The name that selects this format, and that segments record. */
  public static final String NAME = "GapfoldGolomb";

  /** Creates the format. Lucene's SPI calls this. */
  public GapfoldGolombPostingsFormat() {
    super(NAME);
  }

  @Override
  FormatSettings settings() {
    return FormatSettings.GOLOMB;
  }
}
