// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.store;

import java.util.List;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentInfo;

/**
 * The files of a segment. They have Lucene's usual extensions, because hosts decide by extension
 * what to memory-map, preload and report. The format's name in the file name keeps them apart.
 */
public enum SegmentFile {
  METADATA("tmd", "GapfoldMeta"),
  TERMS("tim", "GapfoldTerms"),
  TERM_INDEX("tip", "GapfoldIndex"),
  DOCUMENTS("doc", "GapfoldDocs"),
  POSITIONS("pos", "GapfoldPos"),
  /** Payloads and offsets. */
  EXTRAS("pay", "GapfoldPay");

  /** The oldest format version that this release reads. */
  public static final int FIRST_VERSION = 1;

  /** The format version that this release writes. */
  public static final int CURRENT_VERSION = 1;

  /** Every file but the metadata, in the order in which the metadata lists their lengths. */
  public static final List<SegmentFile> DATA_FILES =
      List.of(TERMS, TERM_INDEX, DOCUMENTS, POSITIONS, EXTRAS);

  private final String extension;
  final String headerName;

  SegmentFile(String extension, String headerName) {
    this.extension = extension;
    this.headerName = headerName;
  }

  String nameIn(SegmentInfo segment, String suffix) {
    return IndexFileNames.segmentFileName(segment.name, suffix, extension);
  }
}
