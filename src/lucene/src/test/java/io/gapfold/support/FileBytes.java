// SPDX-License-Identifier: Apache-2.0
package io.gapfold.support;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;

/** Whole files as arrays, for tests that damage them. */
public final class FileBytes {
  private FileBytes() {}

  public static byte[] read(Directory directory, String name) throws IOException {
    try (IndexInput in = directory.openInput(name, IOContext.READONCE)) {
      byte[] bytes = new byte[Math.toIntExact(in.length())];
      in.readBytes(bytes, 0, bytes.length);
      return bytes;
    }
  }

  public static void write(Directory directory, String name, byte[] bytes) throws IOException {
    try (IndexOutput out = directory.createOutput(name, IOContext.DEFAULT)) {
      out.writeBytes(bytes, bytes.length);
    }
  }

  /** A directory of the files, with other bytes for one of them. */
  public static Directory replacing(Map<String, byte[]> files, String name, byte[] bytes)
      throws IOException {
    Directory directory = new ByteBuffersDirectory();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      write(directory, file.getKey(), file.getKey().equals(name) ? bytes : file.getValue());
    }
    return directory;
  }

  /** A copy with one bit flipped. */
  public static byte[] flip(byte[] bytes, int bit) {
    byte[] copy = bytes.clone();
    copy[bit >>> 3] ^= (byte) (1 << (bit & 7));
    return copy;
  }

  /** Makes the footer's checksum fit the bytes before it. */
  public static byte[] reseal(byte[] bytes) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, bytes.length - Long.BYTES);
    return ByteBuffer.wrap(bytes).putLong(bytes.length - Long.BYTES, checksum.getValue()).array();
  }
}
