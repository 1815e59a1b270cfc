// SPDX-License-Identifier: Apache-2.0
package io.gapfold.harness.convert;

import io.gapfold.Gapfold;
import io.gapfold.harness.cli.Failures;
import io.gapfold.harness.cli.Progress;
import io.gapfold.harness.cli.UserError;
import io.gapfold.harness.index.ClasspathOption;
import io.gapfold.harness.index.SegmentFiles;
import io.gapfold.harness.index.SourceIndex;
import io.gapfold.harness.index.StoredFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.TreeMap;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.Sorter;
import org.apache.lucene.store.Directory;

/** One conversion: each segment in turn, then the commit, the check, and only then publication. */
final class Conversion {
  private final SourceIndex source;
  private final FormatPlan plan;
  private final Request request;
  private final Progress progress;
  private final List<Map<String, Long>> fingerprints = new ArrayList<>();
  private final Map<String, String> keptStoredFields = new TreeMap<>();

  /** Refuses what cannot be done, before anything is written. */
  Conversion(SourceIndex source, Request request, Progress progress) {
    this.source = source;
    this.request = request;
    this.progress = progress;
    plan = new FormatPlan(source.reader(), request);
    OlderWriter.check(source, progress);
    if (request.reorder()) {
      Reordering.refuseIfOrderMatters(source);
    }
  }

  ConversionResult writeTo(TargetFolder target) throws IOException {
    checkSource();
    ConversionResult result;
    try {
      SegmentInfos commit = writeSegments(target);
      Verification.check(target.directory(), fingerprints, progress);
      result = result(target);
      target.publish(commit.getSegmentsFileName());
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
      throw new UserError(
          "cannot convert into "
              + target.path()
              + ", so nothing is kept: "
              + (e instanceof IOException ? Failures.describe(e) : e),
          e);
    } catch (LinkageError | ServiceConfigurationError e) {
      throw new UserError(ClasspathOption.explain(e) + "; nothing is kept", e);
    }
    if (!source.reader().isCurrent()) {
      progress.step("Warning: the source has had a new commit since; the result lacks its changes");
    }
    return result;
  }

  /** New files get new checksums, which must not come to vouch for damaged bytes. */
  private void checkSource() throws IOException {
    progress.step("Verifying the checksums of %s", source.path());
    try {
      for (LeafReaderContext leaf : source.reader().leaves()) {
        leaf.reader().checkIntegrity();
      }
    } catch (CorruptIndexException e) {
      throw new UserError(source.path() + " is damaged: " + e.getMessage(), e);
    }
  }

  private SegmentInfos writeSegments(TargetFolder target) throws IOException {
    // A second reading gives a copy to change, with user data, counters and all else in place.
    SegmentInfos commit =
        SegmentInfos.readCommit(source.directory(), source.commit().getSegmentsFileName());
    int segments = commit.size();
    commit.clear();
    for (int i = 0; i < segments; i++) {
      SegmentReader reader = (SegmentReader) source.reader().leaves().get(i).reader();
      progress.step(
          "%s segment %d of %d, %,d documents",
          request.reorder() ? "Reordering" : "Converting", i + 1, segments, reader.maxDoc());
      commit.add(writeSegment(reader, target));
    }
    target.directory().sync(commit.files(false));
    commit.changed();
    commit.commit(target.directory());
    return commit;
  }

  private SegmentCommitInfo writeSegment(SegmentReader reader, TargetFolder target)
      throws IOException {
    Sorter.DocMap order = request.reorder() ? Reordering.order(reader, target.directory()) : null;
    fingerprints.add(Fingerprint.of(reader, doc -> order == null ? doc : order.oldToNew(doc)));
    SegmentInfo segment = reader.getSegmentInfo().info;
    StoredPlan stored = new StoredPlan(reader, request.storedFields());
    if (stored.isRefused()) {
      keptStoredFields.put(segment.name, segment.getCodec().getName());
    }
    Codec base = Gapfold.baseCodec(segment);
    if (order == null
        && SegmentSwap.worksWith(base)
        && (!stored.rewrites() || stored.worksWith(base))) {
      return new SegmentSwap(reader, plan, stored).writeTo(target.directory());
    }
    return new SegmentRewrite(reader, source.commit().getIndexCreatedVersionMajor(), plan, stored)
        .writeTo(target, order);
  }

  private ConversionResult result(TargetFolder target) throws IOException {
    try (DirectoryReader written = DirectoryReader.open(target.directory())) {
      if (request.leavesGapfold()) {
        Verification.checkFreeOfGapfold(written);
      }
      PostingsFormat format = request.format();
      return new ConversionResult(
          source.path().toString(),
          target.path().toString(),
          format == null ? null : format.getName(),
          request.reorder(),
          written.leaves().size(),
          written.numDocs(),
          bytes(source.reader()),
          bytes(written),
          postingsBytes(source.reader()),
          postingsBytes(written),
          plan.keptFields(),
          Objects.toString(request.storedFields(), null),
          StoredFiles.bytes(source.reader()),
          StoredFiles.bytes(written),
          keptStoredFields,
          plan.chosenFields());
    }
  }

  private static long bytes(DirectoryReader index) throws IOException {
    Directory directory = index.directory();
    long bytes = 0;
    for (String file : index.getIndexCommit().getFileNames()) {
      bytes += directory.fileLength(file);
    }
    return bytes;
  }

  private static long postingsBytes(DirectoryReader index) throws IOException {
    long bytes = 0;
    for (LeafReaderContext leaf : index.leaves()) {
      try (SegmentFiles files = new SegmentFiles((SegmentReader) leaf.reader())) {
        for (String file : files.names()) {
          bytes += files.isPostings(file) ? files.length(file) : 0;
        }
      }
    }
    return bytes;
  }
}
