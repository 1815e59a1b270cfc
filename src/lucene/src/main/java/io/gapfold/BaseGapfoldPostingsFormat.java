// SPDX-License-Identifier: Apache-2.0
package io.gapfold;

import java.io.IOException;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;

/** Scaffold: writes Lucene's default bytes until the writer and reader exist. */
abstract class BaseGapfoldPostingsFormat extends PostingsFormat {
  BaseGapfoldPostingsFormat(String name) {
    super(name);
  }

  private static PostingsFormat scaffold() {
    Codec codec =
        Codec.forName(Codec.availableCodecs().contains("Lucene104") ? "Lucene104" : "Lucene912");
    return ((PerFieldPostingsFormat) codec.postingsFormat()).getPostingsFormatForField("");
  }

  @Override
  public FieldsConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
    return scaffold().fieldsConsumer(state);
  }

  @Override
  public FieldsProducer fieldsProducer(SegmentReadState state) throws IOException {
    return scaffold().fieldsProducer(state);
  }
}
