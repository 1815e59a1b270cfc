// SPDX-License-Identifier: Apache-2.0
package io.gapfold;

public final class GapfoldGolombPostingsFormat extends BaseGapfoldPostingsFormat {
  public static final String NAME = "GapfoldGolomb";
}
