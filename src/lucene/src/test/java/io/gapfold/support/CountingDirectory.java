// SPDX-License-Identifier: Apache-2.0
package io.gapfold.support;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;

/** Records the reads and prefetches of one thread, and the context that each file is opened in. */
public final class CountingDirectory extends FilterDirectory {
  /** The bytes [start, end) of the file with an extension. */
  public record Range(String extension, long start, long end) {}

  public final List<Range> reads = new ArrayList<>();
  public final List<Range> prefetches = new ArrayList<>();
  public final Map<String, IOContext> contexts = new HashMap<>();

  public CountingDirectory(Directory in) {
    super(in);
  }

  @Override
  public IndexInput openInput(String name, IOContext context) throws IOException {
    String extension = String.valueOf(IndexFileNames.getExtension(name));
    contexts.put(extension, context);
    return new Input(extension, 0, in.openInput(name, context));
  }

  public void forget() {
    reads.clear();
    prefetches.clear();
  }

  /** The bytes read from files with an extension since {@link #forget}. */
  public long bytesRead(String extension) {
    return reads.stream()
        .filter(range -> range.extension.equals(extension))
        .mapToLong(range -> range.end - range.start)
        .sum();
  }

  private final class Input extends IndexInput {
    private final String extension;
    private final long base;
    private final IndexInput source;

    Input(String extension, long base, IndexInput source) {
      super(source.toString());
      this.extension = extension;
      this.base = base;
      this.source = source;
    }

    private Range range(long offset, long length) {
      return new Range(extension, base + offset, base + offset + length);
    }

    @Override
    public byte readByte() throws IOException {
      reads.add(range(getFilePointer(), 1));
      return source.readByte();
    }

    @Override
    public void readBytes(byte[] target, int offset, int length) throws IOException {
      reads.add(range(getFilePointer(), length));
      source.readBytes(target, offset, length);
    }

    /** Overrides a method that Lucene has from 10 on. */
    public void prefetch(long offset, long length) {
      Objects.checkFromIndexSize(offset, length, length());
      prefetches.add(range(offset, length));
    }

    @Override
    public long getFilePointer() {
      return source.getFilePointer();
    }

    @Override
    public void seek(long position) throws IOException {
      source.seek(position);
    }

    @Override
    public long length() {
      return source.length();
    }

    @Override
    public IndexInput slice(String description, long offset, long length) throws IOException {
      return new Input(extension, base + offset, source.slice(description, offset, length));
    }

    @Override
    public IndexInput clone() {
      return new Input(extension, base, source.clone());
    }

    @Override
    public void close() throws IOException {
      source.close();
    }
  }
}
