// SPDX-License-Identifier: Apache-2.0
package io.gapfold.jmh;

import io.gapfold.core.BitReader;
import io.gapfold.core.BitWriter;
import io.gapfold.core.BlockCodec;
import java.util.Random;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The time to decode a value, in blocks of geometric gaps. */
public class BlockDecoding extends Microbenchmark {
  private static final int BLOCK = 256;

  // So many that the branch predictor cannot learn them by heart.
  private static final int BLOCKS = 1024;

  /** The codes that no format uses. */
  private static final Set<String> CANDIDATES = Set.of("Patched", "EliasFano");

  /** A {@link BlockCodec}, by its class name without "Block". */
  @Param({
    "Packed",
    "Patched",
    "EliasFano",
    "SplitRice",
    "SplitExpGolomb",
    "Sparse",
    "Clustered",
    "Golomb",
    "Interpolative"
  })
  public String code = "";

  /** One document in so many has the term. */
  @Param({"2", "100"})
  public int meanGap;

  private final int[] values = BlockCodec.newBuffer(BLOCK);
  private final long[] parameters = new long[BLOCKS];
  private BlockCodec codec;
  private BitReader in;

  @Setup
  public void encode() throws ReflectiveOperationException {
    String home = CANDIDATES.contains(code) ? "io.gapfold.harness.benchmark." : "io.gapfold.core.";
    codec = (BlockCodec) Class.forName(home + code + "Block").getField("INSTANCE").get(null);
    Random random = new Random(1);
    BitWriter out = new BitWriter();
    long expected = 0;
    for (int block = 0; block < BLOCKS; block++) {
      for (int i = 0; i < BLOCK; i++) {
        values[i] = (int) (Math.log(1 - random.nextDouble()) / Math.log(1 - 1.0 / meanGap));
      }
      expected += values[block % BLOCK];
      parameters[block] = codec.parameter(values, BLOCK);
      codec.encode(values, BLOCK, parameters[block], out);
    }
    in = out.reader();
    if (decode() != expected) {
      throw new IllegalStateException(code + " does not decode what it encoded");
    }
  }

  /** The same in a JVM without the vector module. */
  @Benchmark
  @OperationsPerInvocation(BLOCK * BLOCKS)
  @Fork(
      value = 1,
      jvmArgsPrepend = {})
  public long decodePlain() {
    return decode();
  }

  @Benchmark
  @OperationsPerInvocation(BLOCK * BLOCKS)
  public long decode() {
    in.seek(0);
    long sum = 0;
    for (int block = 0; block < BLOCKS; block++) {
      codec.decode(in, values, BLOCK, parameters[block]);
      sum += values[block % BLOCK];
    }
    return sum;
  }
}
