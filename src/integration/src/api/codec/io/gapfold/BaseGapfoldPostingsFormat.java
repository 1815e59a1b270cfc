// SPDX-License-Identifier: Apache-2.0
package io.gapfold;

import java.io.IOException;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;

abstract class BaseGapfoldPostingsFormat extends PostingsFormat {
  BaseGapfoldPostingsFormat() {
    super("Stub");
  }

  @Override
  public FieldsConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
    throw new AssertionError();
  }

  @Override
  public FieldsProducer fieldsProducer(SegmentReadState state) throws IOException {
    throw new AssertionError();
  }
}
