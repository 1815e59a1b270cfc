// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import io.gapfold.support.FormatTestCase;
import io.gapfold.support.RandomLayoutFormat;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.tests.index.BasePostingsFormatTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.jspecify.annotations.Nullable;

/** Lucene's own suite again, with a fresh small layout for each test. */
public class TestRandomLayouts extends BasePostingsFormatTestCase {
  private @Nullable Codec codec;

  @Override
  protected Codec getCodec() {
    if (codec == null) {
      String name = (String) RandomPicks.randomFrom(random(), FormatTestCase.formats())[0];
      codec = TestUtil.alwaysPostingsFormat(new RandomLayoutFormat(name, random()));
    }
    return codec;
  }
}
