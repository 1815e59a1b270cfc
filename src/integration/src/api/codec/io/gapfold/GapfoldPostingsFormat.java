// SPDX-License-Identifier: Apache-2.0
package io.gapfold;

public final class GapfoldPostingsFormat extends BaseGapfoldPostingsFormat {
  public static final String NAME = "Gapfold";
}
