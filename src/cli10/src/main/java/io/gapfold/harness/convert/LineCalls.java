// SPDX-License-Identifier: Apache-2.0
package io.gapfold.harness.convert;

import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.ObjIntConsumer;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.KnnVectorsReader;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.PointsReader;
import org.apache.lucene.codecs.StoredFieldsReader;
import org.apache.lucene.codecs.TermVectorsReader;
import org.apache.lucene.index.ByteVectorValues;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.FloatVectorValues;
import org.apache.lucene.index.KnnVectorValues;
import org.apache.lucene.index.MergeState;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.InfoStream;
import org.apache.lucene.util.Version;

/**
 * The calls of {@code convert} that differ between the Lucene lines, as Lucene 10 spells them. The
 * launcher can compile this against any release of 10, so what differs among those is reflective.
 */
final class LineCalls {
  private LineCalls() {}

  /** Makes CheckIndex read every structure, and not only the checksums. */
  static void checkThoroughly(CheckIndex checker) {
    checker.setLevel(CheckIndex.Level.MIN_LEVEL_FOR_INTEGRITY_CHECKS);
  }

  /** A merge of all of one segment's stored fields, deleted documents included. */
  static MergeState storedFieldsMerge(CodecReader source, SegmentInfo target) throws IOException {
    Object[] arguments = {
      new MergeState.DocMap[] {doc -> doc},
      target,
      source.getFieldInfos(),
      new StoredFieldsReader[] {source.getFieldsReader().getMergeInstance()},
      new TermVectorsReader[1],
      new NormsProducer[1],
      new DocValuesProducer[1],
      new FieldInfos[] {source.getFieldInfos()},
      new Bits[1],
      new FieldsProducer[1],
      new PointsReader[1],
      new KnnVectorsReader[1],
      new int[] {source.maxDoc()},
      InfoStream.NO_OUTPUT,
      (Executor) Runnable::run,
      false
    };
    // From 10.5 on it ends with the writer's merge, and there is none.
    int count = arguments.length + (Version.LATEST.minor >= 5 ? 1 : 0);
    for (Constructor<?> constructor : MergeState.class.getConstructors()) {
      if (constructor.getParameterCount() == count) {
        try {
          return (MergeState) constructor.newInstance(Arrays.copyOf(arguments, count));
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException("cannot merge the stored fields of " + target.name, e);
        }
      }
    }
    throw new IllegalStateException("Lucene " + Version.LATEST + " has another MergeState");
  }

  /** Gives a segment the record of another's doc values updates. */
  static void copyDocValuesUpdates(SegmentCommitInfo from, SegmentCommitInfo to) {
    to.setDocValuesUpdatesFiles(from.getDocValuesUpdatesFiles());
    if (Version.LATEST.minor >= 6) {
      copyOverlays(from, to);
    }
  }

  // Lucene 10.6 stacks small updates as overlays, and has no public way to record them.
  private static void copyOverlays(SegmentCommitInfo from, SegmentCommitInfo to) {
    try {
      Map<?, ?> overlays =
          (Map<?, ?>) SegmentCommitInfo.class.getMethod("getDocValuesOverlays").invoke(from);
      MethodHandle setOverlay =
          MethodHandles.privateLookupIn(SegmentCommitInfo.class, MethodHandles.lookup())
              .findVirtual(
                  SegmentCommitInfo.class,
                  "setDocValuesOverlay",
                  MethodType.methodType(void.class, int.class, long.class, long[].class));
      // Each holds the generation of the field's base, and then those of its overlays.
      for (Map.Entry<?, ?> field : overlays.entrySet()) {
        long[] generations = (long[]) field.getValue();
        setOverlay.invoke(
            to,
            field.getKey(),
            generations[0],
            Arrays.copyOfRange(generations, 1, generations.length));
      }
    } catch (Throwable t) {
      throw new IllegalStateException("cannot record the doc values updates of " + to.info.name, t);
    }
  }

  /** Passes on each vector with its document. */
  static void forEachVector(FloatVectorValues values, ObjIntConsumer<float[]> consumer)
      throws IOException {
    KnnVectorValues.DocIndexIterator docs = values.iterator();
    while (docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      consumer.accept(values.vectorValue(docs.index()), docs.docID());
    }
  }

  /** Passes on each vector with its document. */
  static void forEachVector(ByteVectorValues values, ObjIntConsumer<byte[]> consumer)
      throws IOException {
    KnnVectorValues.DocIndexIterator docs = values.iterator();
    while (docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      consumer.accept(values.vectorValue(docs.index()), docs.docID());
    }
  }
}
