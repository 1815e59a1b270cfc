// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.stored;

import io.gapfold.lucene.files.RunningLucene;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.StoredFieldDataInput;
import org.apache.lucene.index.StoredFieldVisitor;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.util.IOUtils;

/** A visitor that takes strings and binary values as streams, in the way of Lucene 10. */
abstract class StreamingVisitor extends StoredFieldVisitor {
  /** Hands a binary value to any visitor. */
  static void visitBinary(StoredFieldVisitor visitor, FieldInfo field, DataInput value, int length)
      throws IOException {
    if (RunningLucene.HAS_STORED_FIELD_INPUT) {
      visitor.binaryField(field, new StoredFieldDataInput(value, length));
    } else {
      WithLength.visit(visitor, field, value, length);
    }
  }

  /** Takes a binary value, or a string's UTF-8. */
  abstract void bytesField(FieldInfo field, ValueType type, DataInput value, int length)
      throws IOException;

  @Override
  public final void binaryField(FieldInfo field, StoredFieldDataInput value) throws IOException {
    bytesField(field, ValueType.BINARY, value.getDataInput(), value.getLength());
  }

  /** Overrides the method that Lucene 10.0 and 10.1 have in place of the one above. */
  public final void binaryField(FieldInfo field, DataInput value, int length) throws IOException {
    bytesField(field, ValueType.BINARY, value, length);
  }

  /** Loaded on Lucene 10.0 and 10.1 alone. */
  private static final class WithLength {
    private static final MethodHandle BINARY_FIELD =
        RunningLucene.droppedMethod(
            StoredFieldVisitor.class,
            "binaryField",
            void.class,
            FieldInfo.class,
            DataInput.class,
            int.class);

    static void visit(StoredFieldVisitor visitor, FieldInfo field, DataInput value, int length)
        throws IOException {
      try {
        BINARY_FIELD.invokeExact(visitor, field, value, length);
      } catch (Throwable t) {
        throw IOUtils.rethrowAlways(t);
      }
    }
  }
}
