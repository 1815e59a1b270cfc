// SPDX-License-Identifier: Apache-2.0
package io.gapfold.support;

import java.util.function.IntToLongFunction;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FilterNumericDocValues;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Norms that are a function of the document, for look-ups only. */
final class ComputedNorms extends NormsProducer {
  private final IntToLongFunction norms;

  ComputedNorms(IntToLongFunction norms) {
    this.norms = norms;
  }

  @Override
  public NumericDocValues getNorms(FieldInfo field) {
    return new FilterNumericDocValues(DocValues.emptyNumeric()) {
      private int doc = -1;

      @Override
      public boolean advanceExact(int target) {
        LuceneTestCase.assertTrue("norms are read forwards", target >= doc);
        doc = target;
        return true;
      }

      @Override
      public long longValue() {
        return norms.applyAsLong(doc);
      }
    };
  }

  @Override
  public void checkIntegrity() {}

  @Override
  public void close() {}
}
