// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration.programs;

import io.gapfold.Gapfold;
import io.gapfold.GapfoldCompactPostingsFormat;
import io.gapfold.GapfoldGolombPostingsFormat;
import io.gapfold.GapfoldInterpolativePostingsFormat;
import io.gapfold.GapfoldPostingsFormat;
import java.util.function.Supplier;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;

/** What a program can do first. The constants themselves initialise no class but this one. */
public enum FirstTouch implements Supplier<Object> {
  FORMAT_NAMES,
  GAPFOLD_CODEC,
  GAPFOLD_FORMAT,
  DEFAULT_CODEC,
  FORMAT_BY_NAME,
  NEW_FAST,
  NEW_COMPACT,
  NEW_INTERPOLATIVE,
  NEW_GOLOMB;

  @Override
  public Object get() {
    return switch (this) {
      case FORMAT_NAMES -> Gapfold.formatNames();
      case GAPFOLD_CODEC -> Gapfold.codec();
      case GAPFOLD_FORMAT -> Gapfold.postingsFormat("GapfoldCompact");
      case DEFAULT_CODEC -> Codec.getDefault();
      case FORMAT_BY_NAME -> PostingsFormat.forName("Gapfold");
      case NEW_FAST -> new GapfoldPostingsFormat();
      case NEW_COMPACT -> new GapfoldCompactPostingsFormat();
      case NEW_INTERPOLATIVE -> new GapfoldInterpolativePostingsFormat();
      case NEW_GOLOMB -> new GapfoldGolombPostingsFormat();
    };
  }
}
