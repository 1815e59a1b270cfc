// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.files;

import io.gapfold.core.BitReader;
import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a file, copied to the heap for decoding. One bulk copy costs less than reading each
 * word through an {@link IndexInput}, works equally well on every directory, and puts all decoding
 * of unverified bytes behind the array's bounds checks. Not safe for use by several threads.
 */
public final class BitWindow {
  /** More than any structure needs, so a longer request can only come from damage. */
  private static final int MAX_BYTES = 1 << 24;

  private static final int MAX_READ_AHEAD_BYTES = 1 << 10;

  private final SegmentInput file;
  private final BitReader reader = new BitReader();
  private final @Nullable BitWindow viewOwner;
  private @Nullable IndexInput view;
  private long firstBit;
  private long endBit;

  /** Creates an empty window. */
  public BitWindow(SegmentInput file) {
    this.file = file;
    viewOwner = null;
  }

  /** Creates an empty window for the same thread and file as another, which spares it a clone. */
  public BitWindow(BitWindow sibling) {
    file = sibling.file;
    viewOwner = sibling;
  }

  /** The file that the window moves over. */
  public SegmentInput file() {
    return file;
  }

  /** Makes the bits [start, end) readable, and returns the reader at the first of them. */
  public BitReader at(long start, long end) throws IOException {
    if (!holds(start, end)) {
      load(start, end);
    }
    reader.seek((int) (start - firstBit));
    return reader;
  }

  /** Like {@link #at}, for something of at most {@code maxBits} that ends by {@code limit}. */
  public BitReader atMost(long start, int maxBits, long limit) throws IOException {
    long end = Math.min(limit, start + maxBits);
    if (!holds(start, end)) {
      // Twice as much, or the next request, a little further on, would load nearly all of it again.
      load(start, Math.min(limit, end + maxBits));
    }
    reader.seek((int) (start - firstBit));
    return reader;
  }

  /** The position in the file that the reader has reached. */
  public long position() {
    return firstBit + reader.position();
  }

  /** Tells the directory that the bits [start, end) will soon be read. */
  public void prefetch(long start, long end) throws IOException {
    if (!holds(start, end) && start >= 0 && start < end && end <= file.bitLength()) {
      ReadHints.prefetch(
          view(), file.dataStart() + (start >>> 3), ((end + 7) >>> 3) - (start >>> 3));
    }
  }

  /** Drops what the window holds, so that the next read is not taken for part of a scan. */
  public void clear() {
    firstBit = endBit = 0;
  }

  private boolean holds(long start, long end) {
    return start >= firstBit && end <= endBit && start <= end;
  }

  private void load(long start, long end) throws IOException {
    if (start < 0 || end < start || end > file.bitLength() || end - start > 8L * MAX_BYTES) {
      throw file.corrupt("a pointer leads to the bits " + start + " to " + end);
    }
    long firstByte = start >>> 3;
    int length = (int) (((end + 7) >>> 3) - firstByte);
    if (start > firstBit && start <= endBit) {
      // A scan: read ahead, more each time.
      long ahead = Math.min(MAX_READ_AHEAD_BYTES, (endBit - firstBit) >>> 1);
      length = (int) Math.max(length, Math.min(ahead, (file.bitLength() >>> 3) - firstByte));
    }
    // Empty until the read succeeds.
    firstBit = endBit = 8 * firstByte;
    if (length == 0) {
      return;
    }
    if (reader.bytes().length < length + BitReader.PADDING) {
      reader.reset(new byte[length + (length >>> 2) + 32 + BitReader.PADDING]);
    }
    IndexInput in = view();
    in.seek(file.dataStart() + firstByte);
    in.readBytes(reader.bytes(), 0, length);
    endBit += 8L * length;
  }

  private IndexInput view() {
    if (view == null) {
      view = viewOwner == null ? file.newView() : viewOwner.view();
    }
    return view;
  }
}
